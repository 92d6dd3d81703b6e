package narrowsieve.internal.formats;

import org.jspecify.annotations.Nullable;

/** Where a file has each of its edges, sets or tuples, and what it calls them. They do not change once the file is read. */
public interface Rows {
    /** For an input whose items have neither lines nor names. It takes any index. */
    Rows NONE = new Rows() {
        @Override
        public long line(int index) {
            return 0;
        }

        @Override
        public @Nullable String name(int index) {
            return null;
        }

        @Override
        public boolean isEmpty() {
            return true;
        }

        @Override
        public boolean hasNames() {
            return false;
        }
    };

    /** {@return the line, from 1, on which the record of an edge, set or tuple starts, or 0 if it is unknown} */
    long line(int index);

    /** {@return the name of an edge, set or tuple, or null if it has none} Several may have the same. */
    @Nullable
    String name(int index);

    /** {@return whether there is no line and no name at all} */
    boolean isEmpty();

    /** {@return whether any has a name} */
    boolean hasNames();
}

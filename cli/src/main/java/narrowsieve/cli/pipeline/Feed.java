package narrowsieve.cli.pipeline;

import narrowsieve.internal.formats.InputException;
import org.jspecify.annotations.Nullable;

/** The instances in one file, in order. */
public interface Feed extends AutoCloseable {
    /** An instance, or from a collection, a chunk of about so many bytes at most. */
    @Nullable
    Task next(int chunkBytes) throws InputException;

    /** Whether the format can hold more than one instance. */
    default boolean isCollection() {
        return false;
    }

    /** For a collection, before reading. It waits for the second instance. */
    default boolean holdsJustOne() {
        return true;
    }

    @Override
    default void close() {}

    /** Gives one instance, and then lets go of it. */
    static Feed of(ReadInstance only) {
        return new Feed() {
            private @Nullable ReadInstance left = only;

            @Override
            public @Nullable Task next(int chunkBytes) {
                ReadInstance next = left;
                left = null;
                return next;
            }
        };
    }
}

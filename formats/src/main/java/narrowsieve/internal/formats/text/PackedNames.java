package narrowsieve.internal.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names by number, which may repeat or be absent. They lie end to end in pages, so that growing copies only one page. */
final class PackedNames {
    private static final int NAMES_PER_PAGE = 4096;

    private final List<byte[]> fullPages = new ArrayList<>();

    /** Where each name ends in its page. */
    private final IntList ends = new IntList();

    private byte[] page = new byte[256];
    private int filled;

    /** The indices must rise from call to call. */
    void put(int index, byte[] bytes, int from, int to) {
        while (ends.size() < index) {
            endName();
        }
        long end = (long) filled + to - from;
        if (end > page.length) {
            page = Arrays.copyOf(page, Limits.grown(page.length, end));
        }
        System.arraycopy(bytes, from, page, filled, to - from);
        filled = (int) end;
        endName();
    }

    @Nullable
    String get(int index) {
        if (index >= ends.size()) {
            return null;
        }
        int number = index / NAMES_PER_PAGE;
        int start = index % NAMES_PER_PAGE == 0 ? 0 : ends.get(index - 1);
        int end = ends.get(index);
        return start == end ? null : Text.decode(number < fullPages.size() ? fullPages.get(number) : page, start, end);
    }

    private void endName() {
        ends.add(filled);
        if (ends.size() % NAMES_PER_PAGE == 0) {
            fullPages.add(Arrays.copyOf(page, filled));
            filled = 0;
        }
    }
}

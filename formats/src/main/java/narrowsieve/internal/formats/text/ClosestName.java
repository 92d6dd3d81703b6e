package narrowsieve.internal.formats.text;

import narrowsieve.internal.formats.Names;
import org.jspecify.annotations.Nullable;

/**
 * Finds the name that a mistyped one may stand for. Myers's algorithm keeps a column of the table of edit distances in
 * the bits of a word, so it is exact and linear for up to 64 characters. A longer name is aligned in pieces of that
 * length, one after the other, which stays linear and may count a few edits too many.
 */
public final class ClosestName {
    private static final int PIECE = Long.SIZE;

    private final String wanted;

    /** For each character, the places at which the loaded piece has it. */
    private final long[] places = new long[Character.MAX_VALUE + 1];

    private int pieceStart;
    private int pieceEnd;

    /** How much of the other name the pieces so far are aligned with. */
    private int aligned;

    private ClosestName(String wanted) {
        this.wanted = wanted;
    }

    /** The first name that differs only in letter case, else the first at the least edit distance; null if there are none. */
    public static @Nullable String closest(Names names, String name) {
        int same = names.indexOf(name);
        if (same >= 0) {
            return names.name(same);
        }
        ClosestName measure = new ClosestName(name);
        String closest = null;
        int least = Integer.MAX_VALUE;
        for (int index = 0; index < names.size(); index++) {
            String other = names.name(index);
            if (other.equalsIgnoreCase(name)) {
                return other;
            }
            int distance = measure.distance(other, least);
            if (distance < least) {
                least = distance;
                closest = other;
            }
        }
        return closest;
    }

    /** Stops early, with {@code limit} or more, if the distance is not below that. */
    private int distance(String other, int limit) {
        if (Math.abs(other.length() - wanted.length()) >= limit) {
            return limit;
        }
        aligned = 0;
        int edits = 0;
        for (int start = 0; start < wanted.length() && edits < limit; start += PIECE) {
            if (start + PIECE < wanted.length() && wanted.regionMatches(start, other, aligned, PIECE)) {
                aligned += PIECE;
            } else {
                load(start);
                edits += align(other);
            }
        }
        return edits + other.length() - aligned;
    }

    private void load(int start) {
        int end = Math.min(start + PIECE, wanted.length());
        if (end != pieceEnd) {
            for (int i = pieceStart; i < pieceEnd; i++) {
                places[wanted.charAt(i)] = 0;
            }
            for (int i = start; i < end; i++) {
                places[wanted.charAt(i)] |= 1L << (i - start);
            }
            pieceStart = start;
            pieceEnd = end;
        }
    }

    /** The edits that turn the piece into what follows in {@code other}: all of it for the last piece, else the best start of it. */
    private int align(String other) {
        boolean last = pieceEnd == wanted.length();
        int from = aligned;
        int top = pieceEnd - pieceStart - 1;
        int edits = top + 1;
        int least = edits;
        long rises = -1;
        long falls = 0;
        for (int at = from; at < other.length() && (last || at - from < PIECE + least); at++) {
            long matches = places[other.charAt(at)];
            long level = (((matches & rises) + rises) ^ rises) | matches | falls;
            long risesAcross = falls | ~(level | rises);
            long fallsAcross = rises & level;
            edits += (int) (risesAcross >>> top & 1) - (int) (fallsAcross >>> top & 1);
            risesAcross = risesAcross << 1 | 1;
            rises = fallsAcross << 1 | ~(level | risesAcross);
            falls = risesAcross & level;
            if (last || edits < least || (edits == least && at - from < PIECE)) {
                least = edits;
                aligned = at + 1;
            }
        }
        return least;
    }
}

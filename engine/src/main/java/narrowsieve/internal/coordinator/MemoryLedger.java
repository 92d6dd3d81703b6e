package narrowsieve.internal.coordinator;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Divides a run's memory among its methods. A method may keep what it holds, and add a share of what nobody holds. The
 * shares go by {@link MemoryUse}, among the methods that have not retired, so what one gives up goes to the others. A turn
 * sees the ledger as it was at its start, so turns that overlap and all fill their grants can pass the limit a little.
 */
final class MemoryLedger {

    private final long limit;
    private final Set<Contender> holders = new LinkedHashSet<>();
    private long taken;
    /** Of the methods whose parts have had enough steps to fill tables. */
    private long weights;

    MemoryLedger(long limit) {
        this.limit = limit;
    }

    long taken() {
        return taken;
    }

    boolean fits(long bytes) {
        return bytes <= limit - taken;
    }

    void addWeight(int weight) {
        weights += weight;
    }

    /** What a method's tables may take in its next turn. */
    long grant(Contender method) {
        long setUp = method.setUpBytes();
        long free = Math.max(0, limit - taken - (holders.contains(method) ? 0 : setUp));
        long rivals = weights + (method.account.isGrown ? 0 : method.account.weight);
        return Math.max(0, method.heldBytes - setUp)
                + (long) ((double) free * method.row.memory.weight / Math.max(1, rivals));
    }

    /** Records that a method holds its set-up, and so much in tables. */
    void hold(Contender method, long tableBytes) {
        holders.add(method);
        taken += method.setUpBytes() + tableBytes - method.heldBytes;
        method.heldBytes = method.setUpBytes() + tableBytes;
    }

    /** Records the set-up for a turn with so many hands. */
    void reserve(Contender method, int hands) {
        long tableBytes = Math.max(0, method.heldBytes - method.setUpBytes());
        method.hands = Math.max(method.hands, hands);
        hold(method, tableBytes);
    }

    /** Further hands may take a small part of what is free, since several methods may ask at once. */
    int mostHands(Contender method) {
        long spare = Math.max(0, limit - taken) / 8;
        return (int) Math.min(Short.MAX_VALUE, method.hands + spare / Math.max(1, method.row.helperBytes()));
    }

    /** Drops a method's state, which no turn may be using. */
    void release(Contender method) {
        holders.remove(method);
        taken -= method.heldBytes;
        method.heldBytes = 0;
        method.solver = null;
        method.hands = 1;
        method.usefulHands = 1;
    }

    /** Frees so many bytes, or all, by dropping the states of the methods that hold most. They will start afresh. */
    void makeRoom(long bytes) {
        while (!fits(bytes) && taken > 0) {
            release(Collections.max(holders, Comparator.comparingLong(method -> method.heldBytes)));
        }
    }
}

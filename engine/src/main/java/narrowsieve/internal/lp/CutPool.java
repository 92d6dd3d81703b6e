package narrowsieve.internal.lp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import narrowsieve.internal.run.Budget;

/**
 * The cuts. Those in the linear program follow its first rows. One that stays slack leaves it and rests, to return if
 * it is violated again or else to be forgotten.
 */
final class CutPool {
    private static final double LEAST_VIOLATION = 1e-4;
    private static final int BYTES_PER_NONZERO = 60;
    private static final int MAX_AGE = 5;

    private static final class Cut {
        final Row row;
        boolean wasTight;
        final long fingerprint;
        int age;
        double efficacy;

        Cut(Row row) {
            this.row = row;
            fingerprint = row.fingerprint();
        }
    }

    private final NodeProgram program;
    final int firstRows;

    private final List<Cut> active = new ArrayList<>();
    private final ArrayDeque<Cut> resting = new ArrayDeque<>();
    private final List<Cut> violated = new ArrayList<>();
    private final Set<Long> inProgram = new HashSet<>();
    private long memory;
    private long activeNonzeros;
    private long restingBytes;

    CutPool(NodeProgram program, int firstRows) {
        this.program = program;
        this.firstRows = firstRows;
    }

    /** The same cuts, for a copy of the other's program. */
    CutPool(CutPool other, NodeProgram program) {
        this(program, other.firstRows);
        other.active.forEach(cut -> active.add(new Cut(cut.row)));
        other.resting.forEach(cut -> resting.add(new Cut(cut.row)));
        inProgram.addAll(other.inProgram);
        activeNonzeros = other.activeNonzeros;
        restingBytes = other.restingBytes;
    }

    /** The active cuts may take the given bytes, and the resting ones as many again. */
    void allow(long bytes) {
        memory = bytes;
    }

    long bytes() {
        return BYTES_PER_NONZERO * activeNonzeros + restingBytes;
    }

    /** Looks for cuts that the program's point violates, and says whether there are any. */
    boolean separate(Formulation formulation, Budget budget) {
        violated.clear();
        for (int left = resting.size(); left > 0; left--) {
            Cut cut = resting.remove();
            if (offer(cut, budget)) {
                restingBytes -= cut.row.bytes();
            } else {
                resting.add(cut);
            }
        }
        formulation.separate(program, row -> offer(new Cut(row), budget), budget);
        if (formulation.wantsZeroHalfCuts()) {
            new ZeroHalfCuts(program, budget).separate(row -> offer(new Cut(row), budget));
        }
        return !violated.isEmpty();
    }

    private boolean offer(Cut cut, Budget budget) {
        budget.spend(cut.row.size() / 2 + 8);
        double violation = cut.row.violation(program.point);
        cut.efficacy = violation / Math.sqrt(cut.row.length + 1.0);
        return violation > LEAST_VIOLATION && violated.add(cut);
    }

    /** Adds the deepest of the violated cuts to the program: at least one, even past the memory. False if it has them all. */
    boolean addViolated() {
        violated.sort((a, b) -> Double.compare(b.efficacy, a.efficacy));
        long room = Math.min(2000 + program.basis().matrix.nonzeros / 2, memory / BYTES_PER_NONZERO - activeNonzeros);
        boolean added = false;
        for (Cut cut : violated) {
            if ((room > 0 || !added) && inProgram.add(cut.fingerprint)) {
                room -= cut.row.size();
                activate(cut);
                added = true;
            }
        }
        violated.clear();
        return added;
    }

    private void activate(Cut cut) {
        activeNonzeros += cut.row.size();
        cut.age = 0;
        active.add(cut);
        program.addRow(cut.row);
    }

    /** The cuts that are tight now, and the bytes of those among them that were not tight at an earlier call. */
    record Tight(List<Row> cuts, long newBytes) {}

    Tight takeTight() {
        boolean[] basic = program.basis().variables.basic;
        int slack = program.columns.length + firstRows;
        List<Row> cuts = new ArrayList<>();
        long newBytes = 0;
        for (Cut cut : active) {
            if (!basic[slack++]) {
                cuts.add(cut.row);
                newBytes += cut.wasTight ? 0 : cut.row.bytes();
                cut.wasTight = true;
            }
        }
        return new Tight(List.copyOf(cuts), newBytes);
    }

    boolean isFull() {
        return BYTES_PER_NONZERO * activeNonzeros > memory;
    }

    /** Brings these cuts back if they have left, and makes the slacks of just the others basic. */
    void tighten(List<Row> cuts) {
        Set<Long> tight = new HashSet<>();
        for (Row row : cuts) {
            Cut cut = new Cut(row);
            tight.add(cut.fingerprint);
            if (inProgram.add(cut.fingerprint)) {
                activate(cut);
            }
            program.basis().inverse.steps += row.size();
        }
        int slack = program.columns.length + firstRows;
        for (Cut cut : active) {
            boolean isSlack = !tight.contains(cut.fingerprint);
            program.basis().variables.basic[slack++] = isSlack;
            cut.age = isSlack ? Math.max(cut.age, MAX_AGE) : 0;
        }
    }

    /** Ages the cuts at an optimum, and retires the old ones if they are many. */
    void age() {
        Basis basis = program.basis();
        int firstSlack = basis.matrix.columnCount + firstRows;
        long oldSize = 0;
        for (int i = 0; i < active.size(); i++) {
            Cut cut = active.get(i);
            cut.age = basis.variables.basic[firstSlack + i] ? cut.age + 1 : 0;
            oldSize += cut.age > MAX_AGE ? cut.row.size() + 5 : 0;
        }
        if (oldSize > 20 + basis.matrix.nonzeros / 10) {
            retire(basis);
        }
    }

    private void retire(Basis basis) {
        basis.retainRows(i -> i < firstRows || active.get(i - firstRows).age <= MAX_AGE);
        for (Cut cut : active) {
            if (cut.age > MAX_AGE) {
                activeNonzeros -= cut.row.size();
                inProgram.remove(cut.fingerprint);
                resting.add(cut);
                restingBytes += cut.row.bytes();
            }
        }
        active.removeIf(cut -> cut.age > MAX_AGE);
        // Scanning the pool should not cost more than a few pivots.
        while (restingBytes > Math.min(memory, 100_000 + 100 * basis.matrix.nonzeros)) {
            restingBytes -= resting.remove().row.bytes();
        }
    }
}

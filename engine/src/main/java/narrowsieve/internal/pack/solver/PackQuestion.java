package narrowsieve.internal.pack.solver;

import static narrowsieve.internal.pack.PackTask.ANY;

import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.coordinator.Agenda;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.coordinator.StoredReductions;
import narrowsieve.internal.coordinator.Target;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.count.CoverModel;
import narrowsieve.internal.pack.count.Modelling;
import narrowsieve.internal.pack.search.QuickPacking;
import narrowsieve.internal.pack.sieve.PackPlanner;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import org.jspecify.annotations.Nullable;

/** A matching, a packing or an exact cover, with or without gains. */
public final class PackQuestion implements Question {
    private final PackTask task;
    private final int @Nullable [] largest;

    private PackQuestion(PackTask task, int @Nullable [] largest) {
        this.task = task;
        this.largest = largest;
    }

    public static PackQuestion of(PackTask task) {
        return new PackQuestion(task, null);
    }

    /** Asks for the greatest gain among the packings with the most sets, given one of those. */
    public static PackQuestion amongLargest(PackTask task, int[] largest) {
        return new PackQuestion(task.withSize(largest.length), largest);
    }

    public PackTask task() {
        return task;
    }

    @Override
    public Target target() {
        if (task.gains() != null || (task.primary() == null && task.size() == ANY)) {
            return Target.OPTIMUM;
        }
        return Target.atLeast(task.primary() == null ? task.size() : 0);
    }

    @Override
    public void pose(Agenda agenda, Run run) {
        BitSet primary = task.primary();
        if (!run.searches()) {
            if (target().optimises()) {
                agenda.report(new Finding.Solution(0, new int[0]), MethodNames.REDUCTION);
            }
            long most = primary != null ? 0 : Math.max(task.size(), task.sets().size());
            agenda.leave(Part.of(most, () -> PackPortfolio.sieveAlone(task, run)));
        } else if (task.gains() != null) {
            new WeightedParts(task).pose(largest, agenda, run);
        } else if (primary != null) {
            CoverParts.pose(task.sets(), primary, agenda, run);
        } else {
            new PackingParts(task.sets(), task.tuples(), task.size(), run)
                    .pose(agenda, new StoredReductions(this, run));
        }
    }

    @Override
    public List<? extends Part> partsToEnumerate(Purpose purpose, long floor, Run run) {
        CoverModel model = Modelling.of(task, floor, run);
        return List.of(Part.of(Scores.UNBOUNDED, () -> PackPortfolio.enumerators(task, model, purpose, run)));
    }

    @Override
    public SievePlan plan(Run run) {
        Sets sets = task.sets();
        BitSet primary = task.primary();
        double error = run.options().error();
        if (primary != null) {
            return PackPlanner.planCover(sets, primary, error, run);
        }
        // The first of an optimisation's sieves may risk half of the error.
        return task.size() == ANY
                ? PackPlanner.plan(sets, task.tuples(), QuickPacking.size(sets, run) + 1, error / 2, run)
                : PackPlanner.plan(sets, task.tuples(), task.size(), error, run);
    }

    @Override
    public long score(int[] chosen) {
        Sets sets = task.sets();
        BitSet primary = task.primary();
        BitSet emptySets = new BitSet();
        BitSet union = new BitSet(sets.elementCount());
        int covered = 0;
        long score = 0;
        for (int set : chosen) {
            if (set < 0 || set >= sets.size()) {
                return Scores.NONE;
            }
            if (sets.get(set).length == 0) {
                if (primary != null || emptySets.get(set)) {
                    return Scores.NONE;
                }
                emptySets.set(set);
            }
            for (int element : sets.get(set)) {
                if (union.get(element)) {
                    return Scores.NONE;
                }
                union.set(element);
                covered += primary != null && primary.get(element) ? 1 : 0;
            }
            score += task.gain(set);
        }
        boolean complete =
                primary == null ? task.size() == ANY || chosen.length == task.size() : covered == primary.cardinality();
        return complete ? score : Scores.NONE;
    }

    @Override
    public int size(long score, int @Nullable [] witness) {
        if (witness != null) {
            return witness.length;
        }
        return task.gains() == null && task.primary() == null ? (int) score : task.size();
    }

    @Override
    public String wording() {
        if (task.primary() != null) {
            return "pack --exact-cover";
        }
        return (task.tuples() ? "match" : "pack") + (task.size() == ANY ? " --max" : " -p " + task.size());
    }

    @Override
    public long inputFingerprint() {
        Fingerprint fingerprint = task.sets().addTo(new Fingerprint());
        BitSet primary = task.primary();
        if (primary != null) {
            fingerprint = fingerprint.add(primary.stream().toArray());
        }
        long[] gains = task.gains();
        return (gains == null ? fingerprint : fingerprint.add(gains)).value();
    }
}

package narrowsieve.internal.pack.solver;

import static narrowsieve.internal.pack.PackTask.ANY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Agenda;
import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.coordinator.StoredReductions;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.count.Modelling;
import narrowsieve.internal.pack.search.QuickPacking;
import narrowsieve.internal.pack.sieve.PackPlanner;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.search.SizeRange;
import org.jspecify.annotations.Nullable;

/** A matching, a packing or an exact cover, with or without gains. */
public final class PackQuestion implements Question {
    private static final SizeRange ANY_SIZE = new SizeRange(0, SizeRange.NO_LIMIT);

    /** Its size is exact if the range is, and else open. */
    private final PackTask task;

    private final SizeRange sizes;

    /** Without gains, whether the most sets are asked for. */
    private final boolean maximises;

    private final int @Nullable [] largest;

    private PackQuestion(PackTask task, SizeRange sizes, boolean maximises, int @Nullable [] largest) {
        this.task = task.withSize(sizes.isExact() ? sizes.least() : ANY);
        this.sizes = sizes;
        this.maximises = maximises && !sizes.isExact();
        this.largest = largest;
    }

    /** A packing of any size asks for the most sets. */
    public static PackQuestion of(PackTask task) {
        return new PackQuestion(
                task, task.size() == ANY ? ANY_SIZE : SizeRange.exactly(task.size()), task.primary() == null, null);
    }

    /** The same question about other sets or gains. */
    public PackQuestion on(PackTask other) {
        return new PackQuestion(other, sizes, maximises, null);
    }

    /** The same with only some of its sizes. With {@code anyOfThem}, it no longer asks for the most sets. */
    public PackQuestion within(SizeRange range, boolean anyOfThem) {
        return new PackQuestion(task, sizes.and(range), maximises && !anyOfThem, null);
    }

    /** Asks for the greatest gain among the packings with the most sets in the range, given one of those. */
    public PackQuestion among(int[] best) {
        return new PackQuestion(task, SizeRange.exactly(best.length), false, best.length < sizes.most() ? best : null);
    }

    public SizeRange sizes() {
        return sizes;
    }

    public PackTask task() {
        return task;
    }

    @Override
    public Target target() {
        if (task.gains() != null) {
            return Target.OPTIMUM;
        }
        if (!maximises) {
            return Target.atLeast(sizes.least());
        }
        return new Target(
                sizes.least() == 0 ? Scores.ANY : sizes.least(),
                sizes.most() == SizeRange.NO_LIMIT ? Scores.UNBOUNDED : sizes.most());
    }

    /** The best packing of any size is easier to find, and may well have enough sets. */
    @Override
    public @Nullable Question relaxation() {
        boolean isEasier =
                task.gains() != null && task.size() == ANY && sizes.least() > 0 && !hasUpperLimit() && !sizes.isEmpty();
        return isEasier ? of(task) : null;
    }

    private boolean hasUpperLimit() {
        return sizes.most() != SizeRange.NO_LIMIT && sizes.most() < task.sets().mostDisjoint();
    }

    /** Without gains, any packing holds one of each smaller size. So the least will do, unless the most are asked for. */
    private PackTask withoutGains() {
        return maximises || task.primary() != null ? task : task.withSize(sizes.least());
    }

    /** A range becomes its largest size, and as many empty sets as may be missing from that. They gain nothing. */
    private WeightedParts withGains(long[] gains) {
        if (task.size() != ANY || (sizes.least() == 0 && !hasUpperLimit())) {
            return new WeightedParts(task, 0);
        }
        int gaining = (int) Arrays.stream(gains).filter(gain -> gain > 0).count();
        int most = Math.max(
                sizes.least(),
                Math.min(gaining, Math.min(sizes.most(), task.sets().mostDisjoint())));
        return new WeightedParts(task.withSize(most), most - sizes.least());
    }

    @Override
    public void pose(Agenda agenda, Run run) {
        BitSet primary = task.primary();
        long[] gains = task.gains();
        if (sizes.isEmpty()) {
            agenda.report(Finding.Bound.none("no size is in all the ranges"), MethodNames.REDUCTION);
        } else if (!run.searches()) {
            if (maximises) {
                agenda.report(new Finding.Solution(0, new int[0]), MethodNames.REDUCTION);
            }
            long most =
                    primary != null ? 0 : Math.max(sizes.least(), task.sets().size());
            agenda.leave(Part.of(most, () -> PackPortfolio.sieveAlone(withoutGains(), run)));
        } else if (gains != null) {
            withGains(gains).pose(largest, agenda, run);
        } else if (primary != null) {
            CoverParts.pose(task.sets(), primary, agenda, run);
        } else {
            new PackingParts(task.sets(), task.tuples(), maximises ? sizes.most() : sizes.least(), maximises, run)
                    .pose(agenda, new StoredReductions(this, run));
        }
    }

    @Override
    public List<? extends Part> partsToEnumerate(Purpose purpose, long floor, Run run) {
        boolean bySize = task.gains() == null;
        if (task.size() != ANY || (!hasUpperLimit() && (bySize || sizes.least() == 0))) {
            return List.of(toEnumerate(task, purpose, floor, run));
        }
        int least = bySize ? (int) Math.max(floor, sizes.least()) : sizes.least();
        int most =
                bySize && maximises ? least : Math.min(sizes.most(), task.sets().mostDisjoint());
        return IntStream.rangeClosed(least, most)
                .mapToObj(size -> toEnumerate(task.withSize(size), purpose, bySize ? size : floor, run))
                .toList();
    }

    private static Part toEnumerate(PackTask plain, Purpose purpose, long floor, Run run) {
        return Part.of(
                Scores.UNBOUNDED,
                () -> PackPortfolio.enumerators(plain, Modelling.of(plain, floor, purpose, run), purpose, run));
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
        return maximises
                ? PackPlanner.plan(
                        sets,
                        task.tuples(),
                        Math.min(sizes.most(), Math.max(sizes.least(), QuickPacking.size(sets, run) + 1)),
                        error / 2,
                        run)
                : PackPlanner.plan(sets, task.tuples(), sizes.least(), error, run);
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
        boolean complete = primary == null ? sizes.contains(chosen.length) : covered == primary.cardinality();
        return complete ? score : Scores.NONE;
    }

    @Override
    public int[] canonical(int[] chosen) {
        return IntStream.of(chosen).sorted().toArray();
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
        return (task.tuples() ? "match" : "pack")
                + (maximises ? " --max" : "")
                + (sizes.equals(ANY_SIZE) ? "" : " -p " + sizes.wording());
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

package narrowsieve.internal.lp;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a column by reliability branching (Achterberg, Koch and Martin). A literal's pseudo-cost is the mean loss of
 * bound for each unit that it moved its column. Columns with too few observations are probed with a few pivots.
 */
final class Branching {
    private static final int RELIABLE = 2;
    private static final int LOOKAHEAD = 6;
    private static final int PROBE_PIVOTS = 20;

    private record Candidate(int column, double score) {}

    private record Observation(int literal, double rate) {}

    /** The best column so far, or -1. */
    int column;
    /** A literal that probing has proved for the node, or -1. */
    int implied;

    private final NodeProgram program;
    private final Formulation formulation;
    private final float[] losses;
    private final int[] observations;
    private final double[] allLosses = new double[2];
    private final long[] allObservations = new long[2];
    private final List<Candidate> candidates = new ArrayList<>();

    /** Those that the other workers have not heard of yet; null while there are no others. */
    private @Nullable List<Observation> news;

    private long probes;
    private long tellingProbes;
    private int next;
    private int sinceBest;
    private double bestScore;

    Branching(NodeProgram program, Formulation formulation) {
        this.program = program;
        this.formulation = formulation;
        losses = new float[2 * program.point.length];
        observations = new int[losses.length];
    }

    /** A helper's starts with all that another knows. */
    Branching(Branching other, NodeProgram program, Formulation formulation) {
        this(program, formulation);
        System.arraycopy(other.losses, 0, losses, 0, losses.length);
        System.arraycopy(other.observations, 0, observations, 0, losses.length);
        System.arraycopy(other.allLosses, 0, allLosses, 0, 2);
        System.arraycopy(other.allObservations, 0, allObservations, 0, 2);
        probes = other.probes;
        tellingProbes = other.tellingProbes;
    }

    /** Tells each worker what the others have observed. */
    static void share(List<Branching> team) {
        for (Branching teller : team) {
            List<Observation> told = teller.news == null ? List.of() : teller.news;
            teller.news = new ArrayList<>();
            for (Branching hearer : team) {
                if (!hearer.equals(teller)) {
                    told.forEach(observation -> hearer.add(observation.literal, observation.rate));
                }
            }
        }
    }

    void learn(int literal, double distance, double loss) {
        double rate = Math.max(0, loss) / Math.max(distance, 1e-3);
        add(literal, rate);
        if (news != null) {
            news.add(new Observation(literal, rate));
        }
    }

    private void add(int literal, double rate) {
        losses[literal] += (float) rate;
        observations[literal]++;
        allLosses[literal & 1] += rate;
        allObservations[literal & 1]++;
    }

    double distance(int literal) {
        return Math.abs((literal & 1) - program.point[literal >> 1]);
    }

    private double expectedLoss(int literal) {
        double rate = observations[literal] > 0
                ? losses[literal] / observations[literal]
                : (allLosses[literal & 1] + 1) / (allObservations[literal & 1] + 1);
        return rate * distance(literal);
    }

    private static double score(double down, double up) {
        return (down + 1e-4) * (up + 1e-4);
    }

    /** The share of probed columns on which both literals lost something. On a wide optimal face it is near 0. */
    double probingSuccess() {
        return (tellingProbes + 0.5) / (probes + 1);
    }

    /** Lists the candidates at the program's point. */
    void begin(Budget budget) {
        candidates.clear();
        int highest = Integer.MIN_VALUE;
        for (int j : program.columns) {
            if (NodeProgram.isFractional(program.point[j]) && !program.isFixed(j)) {
                int priority = formulation.priority(j);
                if (priority > highest) {
                    highest = priority;
                    candidates.clear();
                }
                if (priority == highest) {
                    candidates.add(new Candidate(j, score(expectedLoss(2 * j), expectedLoss(2 * j + 1))));
                }
            }
        }
        candidates.sort((a, b) -> Double.compare(b.score, a.score));
        budget.spend(program.columns.length + 40L * candidates.size());
        column = -1;
        implied = -1;
        next = 0;
        sinceBest = 0;
    }

    /** Weighs one more candidate. False once the choice is made. */
    boolean weighNext(long wanted, boolean mayProbe, Budget budget) {
        if (next == candidates.size() || sinceBest >= LOOKAHEAD) {
            return false;
        }
        Candidate candidate = candidates.get(next++);
        int down = 2 * candidate.column;
        double score = candidate.score;
        if (mayProbe && Math.min(observations[down], observations[down + 1]) < RELIABLE) {
            double upLoss = probe(down + 1, wanted, budget);
            double downLoss = implied >= 0 ? upLoss : probe(down, wanted, budget);
            score = score(downLoss, upLoss);
            probes++;
            tellingProbes += implied >= 0 || Math.min(downLoss, upLoss) > 1e-3 * program.basis().scale ? 1 : 0;
        }
        sinceBest++;
        if (column < 0 || score > bestScore) {
            column = candidate.column;
            bestScore = score;
            sinceBest = 0;
        }
        return implied < 0;
    }

    private double probe(int literal, long wanted, Budget budget) {
        double loss = program.probe(literal, wanted, PROBE_PIVOTS, budget);
        if (loss == Double.POSITIVE_INFINITY) {
            implied = literal ^ 1;
        } else {
            learn(literal, distance(literal), loss);
        }
        return loss;
    }
}

package narrowsieve.internal.coordinator;

import static narrowsieve.internal.method.Scores.ANY;
import static narrowsieve.internal.method.Scores.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import narrowsieve.internal.method.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Each part's best solution and bound, and what they come to when joined. Findings come in a part's own scores, and all
 * else is in the whole's.
 */
final class Parts {
    private final Join join;
    private final List<? extends Part> parts;
    private final Assembly assembly;
    private final Finding.@Nullable Solution[] solutions;
    private final @Nullable String[] arguments;
    private final Fold scores;
    private final Fold bounds;
    private final Fold provedBounds;

    Parts(Join join, long offset, List<? extends Part> parts, Assembly assembly) {
        this.join = join;
        this.parts = parts;
        this.assembly = assembly;
        solutions = new Finding.Solution[parts.size()];
        arguments = new String[parts.size()];
        scores = new Fold(join, offset, parts.size());
        bounds = new Fold(join, offset, parts.size());
        provedBounds = new Fold(join, offset, parts.size());
        for (int i = 0; i < parts.size(); i++) {
            Finding.Solution start = parts.get(i).start();
            Finding.Bound bound = parts.get(i).bound();
            solutions[i] = start;
            arguments[i] = bound.argument();
            ScoreMap map = parts.get(i).scores();
            scores.set(i, start == null ? NONE : map.toWhole(start.score()));
            bounds.set(i, map.toWhole(bound.score()));
            provedBounds.set(i, map.toWhole(bound.score()));
        }
    }

    int count() {
        return parts.size();
    }

    Part get(int part) {
        return parts.get(part);
    }

    long score() {
        return scores.total();
    }

    long bound() {
        return bounds.total();
    }

    long provedBound() {
        return provedBounds.total();
    }

    Finding.@Nullable Solution solution(int part) {
        return solutions[part];
    }

    /** The least score of a part that gains something and can still bring the whole to {@code wholeWanted}. */
    long wanted(int part, long wholeWanted) {
        long needed = join == Join.SUM && wholeWanted != ANY ? wholeWanted - bounds.without(part) : wholeWanted;
        return Math.max(scores.get(part) + 1, needed);
    }

    /** The highest score of a part that is possible and of use, when the whole needs at most {@code wholeMost}. */
    long most(int part, long wholeMost) {
        long others = join == Join.SUM ? scores.without(part) : 0;
        return others == NONE ? bounds.get(part) : Math.min(bounds.get(part), wholeMost - others);
    }

    /** The best score that a search has reached, as far as one part is concerned. */
    long reached(int part, long wholeScore) {
        return join == Join.MAX ? wholeScore : scores.get(part);
    }

    boolean improve(int part, Finding.Solution solution) {
        long score = parts.get(part).scores().toWhole(solution.score());
        if (score <= scores.get(part)) {
            return false;
        }
        solutions[part] = solution;
        scores.set(part, score);
        return true;
    }

    boolean tighten(int part, long ownBound, @Nullable String argument, boolean proved) {
        long bound = parts.get(part).scores().toWhole(ownBound);
        if (proved && bound < provedBounds.get(part)) {
            provedBounds.set(part, bound);
        }
        if (bound >= bounds.get(part)) {
            return false;
        }
        bounds.set(part, bound);
        arguments[part] = argument;
        return true;
    }

    /** The whole's witness, or null if a sieve left one out. Every part that it needs must have a solution. */
    int @Nullable [] witness() {
        List<int[]> lifted = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (join != Join.MAX || (scores.get(i) == score() && lifted.isEmpty())) {
                int[] witness = Objects.requireNonNull(solutions[i]).witness();
                if (witness != null) {
                    lifted.add(parts.get(i).lift(witness));
                }
            }
        }
        return lifted.size() == (join == Join.MAX ? 1 : parts.size()) ? assembly.witness(lifted) : null;
    }

    /** The reason for a bound on the whole, if every part that it rests on has a short one. */
    @Nullable
    String reason(long bound) {
        boolean restsOnOne = join == Join.MIN || (join == Join.SUM && bound() == NONE);
        List<String> given = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            String argument = arguments[i];
            if (restsOnOne && argument != null && bounds.get(i) == bound()) {
                return assembly.reason(bound, List.of(argument));
            }
            if (argument != null) {
                given.add(argument);
            }
        }
        return restsOnOne || given.size() < parts.size() ? null : assembly.reason(bound, given);
    }
}

package narrowsieve.internal.path.clauses;

import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;

/**
 * Decides whether an undirected graph of three or more vertices has a Hamiltonian cycle, by clause learning. One scores
 * its number of vertices.
 */
final class ClauseSearch implements Subsolver {

    private static final int RESTART_UNIT = 20;
    private static final int RESET_UNIT = 1500;
    private static final int REDUCE_UNIT = 1000;
    private static final long MAX_CLAUSE_BYTES = 1L << 30;
    private static final int STEPS_PER_LITERAL = 8;

    private final Trail trail;
    private final Clauses clauses;
    private final CycleRules rules;
    private final Decisions decisions;
    private final Analysis analysis;
    private final Ints conflict = new Ints();
    private boolean found;
    private boolean refuted;
    private int applied;
    private long conflicts;
    private long restarts;
    private long nextRestart;
    private long reductions;
    private long nextReduction = REDUCE_UNIT;
    private long resets;
    private long nextReset = RESET_UNIT;

    ClauseSearch(Adjacency graph, SplittableRandom random) {
        trail = new Trail(graph.edgeCount());
        clauses = new Clauses(trail);
        rules = new CycleRules(graph, trail);
        decisions = new Decisions(trail, random);
        analysis = new Analysis(trail, clauses, rules, decisions);
        refuted = !rules.start();
    }

    @Override
    public void advance(Turn turn) {
        // The clauses' array is there three times while it doubles.
        long room = Math.min(turn.state().memoryBytes() / 3, MAX_CLAUSE_BYTES);
        while (!refuted && !found && turn.budget().remaining() > 0) {
            turn.budget().spend(step(room));
        }
        turn.holds(clauses.bytes());
        if (found) {
            int[] cycle = rules.cycle();
            turn.found(cycle.length, cycle);
        } else if (refuted) {
            turn.bounded(Scores.NONE, null);
        }
    }

    /** Makes one decision or resolves one conflict, with so many bytes for clauses. Returns the steps taken. */
    private long step(long room) {
        trail.steps = 0;
        if (!propagate()) {
            resolve();
        } else if (trail.size == trail.variables()) {
            found = true;
        } else if (conflicts >= nextRestart || clauses.bytes() > room) {
            restart(room);
        } else {
            trail.decide(decisions.next());
        }
        return trail.steps;
    }

    /** Returns false, and fills the conflict, if a clause or rule is broken. */
    private boolean propagate() {
        while (applied < trail.size) {
            int literal = trail.literals[applied];
            trail.steps += STEPS_PER_LITERAL;
            if (!rules.apply(literal, conflict)) {
                return false;
            }
            applied++;
            int clause = clauses.propagate(literal ^ 1);
            if (clause != Trail.NONE) {
                conflict.size = 0;
                clauses.explain(clause, -1, conflict);
                clauses.markUsed(clause);
                return false;
            }
        }
        return true;
    }

    private void resolve() {
        if (trail.level == 0) {
            refuted = true;
            return;
        }
        conflicts++;
        decisions.reached(trail.levelStarts[trail.level - 1]);
        Ints learnt = analysis.learn(conflict);
        backtrack(learnt.size == 1 ? 0 : trail.levels[learnt.items[1] >> 1]);
        trail.assign(learnt.items[0], learnt.size == 1 ? Trail.NONE : clauses.add(learnt, analysis.glue()));
        decisions.decay();
    }

    private void restart(long memory) {
        backtrack(0);
        nextRestart = conflicts + RESTART_UNIT * luby(++restarts);
        decisions.restart();
        if (conflicts >= nextReset) {
            // Running times have a heavy tail, which ordinary restarts do not cut, as they return to the same place.
            decisions.reset();
            nextReset = conflicts + RESET_UNIT * luby(++resets);
        }
        boolean full = clauses.bytes() > memory;
        if (full || conflicts >= nextReduction) {
            clauses.reduce(full);
            nextReduction = conflicts + (long) (REDUCE_UNIT * Math.sqrt((double) ++reductions));
        }
    }

    private void backtrack(int level) {
        if (level >= trail.level) {
            return;
        }
        int size = trail.levelStarts[level];
        while (applied > size) {
            rules.undo(trail.literals[--applied]);
        }
        while (trail.size > size) {
            decisions.retracted(trail.literals[trail.size - 1]);
            trail.retract();
        }
        trail.level = level;
    }

    /** 1, 1, 2, 1, 1, 2, 4, ... from index 1. */
    private static long luby(long index) {
        long power = Long.highestOneBit(index);
        return index == 2 * power - 1 ? power : luby(index - power + 1);
    }
}

package narrowsieve.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import narrowsieve.MethodStatistics;

/** What each method has done in a run, over all its questions and parts. Only the calling thread uses it. */
public final class Statistics {
    /** One method's figures, as {@link MethodStatistics} describes them. */
    public static final class Line {
        public long turns;
        public long nanos;
        public long peakBytes;
        public long solutions;
        public long bounds;
        public boolean settled;

        public void addTurn(long turnNanos) {
            turns++;
            nanos += turnNanos;
        }
    }

    private final Map<String, Line> lines = new LinkedHashMap<>();

    /** The steps of all turns, and the longest chain of steps that had to wait for each other. That simulates a machine with cores enough. */
    private long steps;

    public long chain;

    /** Takes a turn that began after a chain of steps, and added so many to it. */
    public void addTurn(long startedAt, long length, long allSteps) {
        chain = Math.max(chain, startedAt + length);
        steps += allSteps;
    }

    /** More turns than threads may be in flight, so the chain alone could promise too much. */
    public String longestChain(int threads) {
        return "the longest chain has " + Math.max(chain, steps / threads) + " of " + steps + " steps";
    }

    public Line of(String method) {
        return lines.computeIfAbsent(method, id -> new Line());
    }

    /** For all that comes before the methods: rewrites, a quick try, and reductions. */
    public Line ofPreparation() {
        return of("preparation");
    }

    public List<MethodStatistics> rows() {
        List<MethodStatistics> rows = new ArrayList<>();
        lines.forEach((method, line) -> rows.add(new MethodStatistics(
                method,
                line.turns,
                Duration.ofNanos(line.nanos),
                line.peakBytes,
                line.solutions,
                line.bounds,
                line.settled)));
        return List.copyOf(rows);
    }
}

package narrowsieve.internal.path.sieve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Choice;
import narrowsieve.internal.driver.Hit;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Takes a path out of a sieve, from its last vertex back. Each step sieves for a path that is one shorter and ends next
 * to the last, so the costs fall geometrically. The narrow sieve keeps the partition that admitted the path.
 */
final class PathWitness {
    private final Run run;
    private final int fieldBits;
    private Walks walks;
    private int[] inputNumbers;

    /** 1 for a free vertex and 0 for a labelled one, while the narrow sieve is in use. */
    private int @Nullable [] sides;

    private double freeEdgeShare;
    private int last;
    private int runsBeforeLast;

    private PathWitness(PathJob job, Hit hit, Run run) {
        this.run = run;
        fieldBits = job.fieldBits();
        walks = job.walks();
        inputNumbers =
                IntStream.range(0, walks.vertexCount()).map(walks::formerNumber).toArray();
        if (job instanceof NarrowJob narrow) {
            Point point = narrow.point(hit.trial());
            sides = IntStream.range(0, walks.vertexCount())
                    .map(v -> narrow.split().isFree(v, hit.trial(), point) ? 1 : 0)
                    .toArray();
            freeEdgeShare = narrow.split().freeEdgeShare();
        }
        accept(job, hit);
    }

    static int[] extract(PathJob job, Hit hit, Run run) {
        PathWitness witness = new PathWitness(job, hit, run);
        int[] path = new int[job.walks().k()];
        for (int position = path.length - 1; position >= 0; position--) {
            path[position] = witness.inputNumbers[witness.last];
            if (position > 0) {
                witness.stepBack(new Fingerprint().add(job.seed()).add(position).value());
            }
        }
        return path;
    }

    private void stepBack(long seed) {
        run.checkStop();
        walks = walks.before(last);
        inputNumbers = renumbered(inputNumbers);
        sides = sides == null ? null : renumbered(sides);
        if (walks.within(0) == 1) {
            last = 0;
            runsBeforeLast = Math.max(0, runsBeforeLast - (sides == null ? 0 : sides[0]));
            return;
        }
        List<Candidate<PathJob>> candidates = new ArrayList<>();
        if (sides != null) {
            Split split = new Split.ByColor(sides, new long[] {0b10}, freeEdgeShare);
            candidates.add(new NarrowJob(walks, split, runsBeforeLast, fieldBits, seed).candidate("witness", 1, 1));
        }
        if (!PathPlanner.narrowOnly(run)) {
            candidates.add(PlainJob.candidate(walks, fieldBits, seed, run.memoryLimit()));
        }
        Choice<PathJob> choice = Choice.toFindOne(candidates, run);
        accept(choice.job(), choice.findOne());
    }

    private void accept(PathJob job, Hit hit) {
        last = hit.output() % walks.within(0);
        if (job instanceof NarrowJob narrow) {
            runsBeforeLast = narrow.runsBeforeLast(hit.output());
        } else {
            // The path that the plain sieve found need not suit the partition.
            sides = null;
        }
    }

    private int[] renumbered(int[] values) {
        int[] renumbered = new int[walks.vertexCount()];
        for (int v = 0; v < renumbered.length; v++) {
            renumbered[v] = values[walks.formerNumber(v)];
        }
        return renumbered;
    }
}

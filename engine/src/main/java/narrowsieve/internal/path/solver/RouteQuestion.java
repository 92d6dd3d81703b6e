package narrowsieve.internal.path.solver;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.coordinator.Agenda;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Purpose;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Target;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import org.jspecify.annotations.Nullable;

/** Asks for a path or a cycle: any one of an exact size without gains, and otherwise one of the highest score. */
public final class RouteQuestion implements Question {
    private final PathTask task;

    private RouteQuestion(PathTask task) {
        this.task = task;
    }

    public static RouteQuestion of(PathTask task) {
        return new RouteQuestion(task);
    }

    @Override
    public Target target() {
        return task.size() != ANY && task.gains() == null ? Target.atLeast(task.size()) : Target.OPTIMUM;
    }

    @Override
    public void pose(Agenda agenda, Run run) {
        if (run.searches()) {
            new Preparation(task, agenda, run).pose();
        } else {
            // The sieve says for itself why a size is too large.
            int most = task.size() != ANY
                    ? task.size()
                    : Math.max(task.smallestSize(), task.graph().vertexCount());
            agenda.leave(
                    Part.of(new Finding.Bound(most, null), () -> List.of(PathMethods.sieve(task, size -> true, run))));
        }
    }

    @Override
    public List<Subsolver> counters(long floor, Run run) {
        return PathMethods.enumerators(task, Purpose.COUNT, floor, run);
    }

    @Override
    public List<Subsolver> listers(long floor, Run run) {
        return PathMethods.enumerators(task, Purpose.LIST, floor, run);
    }

    @Override
    public SievePlan plan(Run run) {
        double error = run.options().error();
        return task.size() != ANY
                ? PathMethods.plan(task, task.size(), error, run)
                : PathMethods.plan(task, Preparation.firstOpenSize(task.withGains(null), run), error / 2, run);
    }

    @Override
    public long score(int[] route) {
        Adjacency graph = task.graph();
        int size = route.length;
        if (size < task.smallestSize() || (task.size() != ANY && size != task.size())) {
            return Scores.NONE;
        }
        int[] sorted = route.clone();
        Arrays.sort(sorted);
        boolean valid = sorted[0] >= 0 && sorted[size - 1] < graph.vertexCount();
        for (int i = 1; valid && i < size; i++) {
            valid = sorted[i - 1] != sorted[i] && graph.hasArc(route[i - 1], route[i]);
        }
        if (task.cycle()) {
            valid = valid && graph.hasArc(route[size - 1], route[0]);
            valid &= task.from() == FREE || Arrays.binarySearch(sorted, task.from()) >= 0;
        } else {
            valid &= task.from() == FREE || route[0] == task.from();
            valid &= task.to() == FREE || route[size - 1] == task.to();
        }
        return valid ? task.score(route) : Scores.NONE;
    }

    @Override
    public int size(long score, int @Nullable [] witness) {
        if (witness != null) {
            return witness.length;
        }
        return task.gains() == null ? (int) score : task.size();
    }

    @Override
    public String wording() {
        return (task.cycle() ? "cycle" : "path") + (task.size() == ANY ? " --longest" : " -k " + task.size());
    }

    @Override
    public long inputFingerprint() {
        Fingerprint fingerprint =
                task.graph().addTo(new Fingerprint()).add(task.from()).add(task.to());
        Gains gains = task.gains();
        return (gains == null ? fingerprint : gains.addTo(fingerprint)).value();
    }
}

package narrowsieve.internal.patterns;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.graph.GivenEdges;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.path.solver.RouteQuestion;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Paths or cycles as copies, which the searches for routes find. The run must allow only methods whose "no" is a proof.
 * Each copy has one form, whichever way it was found.
 */
public final class RouteShape implements Shape {
    private final RouteModel model;
    private final Map<Integer, int[]> edgesBySize = new ConcurrentHashMap<>();

    /** The model has no gains, and asks for any size in its range. */
    public RouteShape(RouteModel model) {
        this.model = model;
    }

    @Override
    public boolean isDirected() {
        return model.graph().directed();
    }

    @Override
    public int[] edges(int size) {
        return edgesBySize.computeIfAbsent(
                size, key -> GivenEdges.along(IntStream.range(0, size).toArray(), model.cycle()));
    }

    @Override
    public boolean list(Host host, long floor, Predicate<int[]> receiver, Run run) {
        boolean isWeighed = floor != Scores.ANY && host.gains() != null;
        Question question = question(isWeighed ? host : host.with(null));
        Outcome solved = Coordinator.solve(question, run).finished();
        if (solved.answer() == Answer.NO || (isWeighed && solved.bound() < floor)) {
            return true;
        }
        boolean[] goesOn = {true};
        Predicate<int[]> passing = route -> {
            goesOn[0] = receiver.test(model.canonical(route));
            return goesOn[0];
        };
        Outcome listed = Coordinator.count(
                        question, isWeighed ? floor : question.target().least(), solved, passing, run)
                .outcome();
        return goesOn[0] && listed.finished().answer() == Answer.YES;
    }

    @Override
    public int @Nullable [] best(Host host, Run run) {
        int[] route = Coordinator.solve(question(host), run).finished().witness();
        return route == null ? null : model.canonical(route);
    }

    private Question question(Host host) {
        return RouteQuestion.of(model.withGains(host.gains()).withAvoided(host.blocked()));
    }
}

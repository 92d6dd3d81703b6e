package narrowsieve.internal.path.solver;

import static narrowsieve.internal.path.PathTask.ANY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import narrowsieve.internal.coordinator.Agenda;
import narrowsieve.internal.coordinator.Assembly;
import narrowsieve.internal.coordinator.Join;
import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Portfolio;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.coordinator.ScoreMap;
import narrowsieve.internal.coordinator.StoredReductions;
import narrowsieve.internal.driver.SettledPlan;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.model.Restatement;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.path.model.RouteModel.Aim;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.search.SizeRange;
import org.jspecify.annotations.Nullable;

/** Asks for the paths or cycles of a {@link RouteModel}. */
public final class RouteQuestion implements Question {
    private final RouteModel model;
    private final Target target;

    /** The model that is solved. For the shortest each vertex loses 1, and the target sees to the largest size. */
    private final RouteModel posed;

    private final PathTask relaxed;

    private RouteQuestion(RouteModel model, Target target) {
        this.model = model;
        this.target = target;
        RouteModel losing = descends() ? model.withGains(Gains.onEachVertex(model.graph(), -1)) : model;
        posed = descends() && !hasLowerLimit() ? losing.withSizes(SizeRange.ALL) : losing;
        relaxed = posed.relaxed();
    }

    public static RouteQuestion of(RouteModel model) {
        return new RouteQuestion(model, model.gains() != null ? Target.OPTIMUM : targetOfSizes(model));
    }

    /** Asks for any solution of at most the model's size, by way of the methods for the shortest. */
    public static RouteQuestion shortEnough(RouteModel model) {
        int most = Math.min(model.sizes().most(), Math.max(2, model.graph().vertexCount()));
        return new RouteQuestion(
                model.withSizes(new SizeRange(1, model.sizes().most())).withAim(Aim.SHORTEST), Target.atLeast(-most));
    }

    private static Target targetOfSizes(RouteModel model) {
        int least = model.sizes().least();
        boolean isOpen = model.sizes().most() == SizeRange.NO_LIMIT;
        return switch (model.aim()) {
            case ANY_SIZE -> Target.atLeast(least);
            case LONGEST ->
                new Target(
                        least <= 1 ? Scores.ANY : least,
                        isOpen ? Scores.UNBOUNDED : model.sizes().most());
            case SHORTEST -> new Target(isOpen ? Scores.ANY : -model.sizes().most(), -least);
        };
    }

    private boolean descends() {
        return model.aim() == Aim.SHORTEST && model.gains() == null;
    }

    private boolean hasLowerLimit() {
        return model.sizes().least() > model.smallestSize();
    }

    public static RouteQuestion of(PathTask task) {
        return of(RouteModel.of(task));
    }

    @Override
    public Target target() {
        return target;
    }

    /** A range is one part for each size, so a question that does without the range is tried first if it may well do. */
    @Override
    public @Nullable Question relaxation() {
        SizeRange sizes = model.sizes();
        if (sizes.isExact() || model.contradiction() != null) {
            return null;
        }
        if (model.gains() != null) {
            boolean hasUpperLimit = sizes.most() < model.graph().vertexCount();
            boolean isEasier = (hasUpperLimit || hasLowerLimit())
                    && (relaxed.gainsNothing() ? model.isTiedDown() : !hasUpperLimit);
            return isEasier ? of(model.withSizes(SizeRange.ALL)) : null;
        }
        if (model.aim() == Aim.LONGEST || !model.isTiedDown()) {
            return null;
        }
        if (model.aim() == Aim.ANY_SIZE) {
            return shortEnough(model);
        }
        return hasLowerLimit() ? of(model.withSizes(new SizeRange(1, sizes.most()))) : null;
    }

    @Override
    public void pose(Agenda agenda, Run run) {
        String contradiction = model.contradiction();
        if (contradiction != null) {
            agenda.report(Finding.Bound.none(contradiction), MethodNames.REDUCTION);
            return;
        }
        SizeRange sizes = model.sizes();
        if (descends()) {
            agenda.report(new Finding.Bound(-model.smallestSize(), null), MethodNames.REDUCTION);
        }
        if (run.searches()) {
            Preparation.pose(posed, agenda, new StoredReductions(this, run), run);
            return;
        }
        if (!descends() && !sizes.isExact() && sizes.most() != SizeRange.NO_LIMIT) {
            agenda.report(new Finding.Bound(sizes.most(), null), MethodNames.REDUCTION);
        }
        List<Part> parts = Restatement.of(posed).forSieves().stream()
                .<Part>map(form -> new SievePart(form, run))
                .toList();
        agenda.split(Join.MAX, 0, parts, Assembly.FIRST);
    }

    @Override
    public List<? extends Part> partsToEnumerate(Purpose purpose, long floor, Run run) {
        RouteModel counted = posed;
        // Shortest paths are counted in one pass. For all else, the counters do best with an exact size.
        if (descends() && (hasLowerLimit() || model.cycle() || model.required().length > 0 || !model.isTiedDown())) {
            counted = posed.withSizes(model.sizes().and(SizeRange.exactly((int) -floor)));
        }
        List<RoutePart> parts = new ArrayList<>();
        for (Restatement form : Restatement.of(counted).withPlainEnds(true)) {
            parts.addAll(Preparation.toEnumerate(form, purpose, floor, run));
        }
        return parts;
    }

    @Override
    public SievePlan plan(Run run) {
        String contradiction = model.contradiction();
        List<Restatement> forms = contradiction == null ? Restatement.of(posed).forSieves() : List.of();
        return forms.isEmpty()
                ? SettledPlan.no(Objects.requireNonNullElse(contradiction, "no solution can have such a size"))
                : RouteSieves.firstPlan(
                        forms.get(0).model().task(), forms.get(0).added() > 0, run);
    }

    @Override
    public long score(int[] route) {
        Adjacency graph = model.graph();
        int size = route.length;
        if (size < relaxed.smallestSize() || !model.sizes().contains(size)) {
            return Scores.NONE;
        }
        int[] sorted = route.clone();
        Arrays.sort(sorted);
        boolean valid = sorted[0] >= 0 && sorted[size - 1] < graph.vertexCount();
        for (int i = 1; valid && i < size; i++) {
            valid = sorted[i - 1] != sorted[i] && graph.hasArc(route[i - 1], route[i]);
        }
        if (model.cycle()) {
            valid = valid && graph.hasArc(route[size - 1], route[0]);

        } else {
            valid &= model.mayStart(route[0]) && model.mayStop(route[size - 1]);
        }
        for (int v : model.through()) {
            valid &= Arrays.binarySearch(sorted, v) >= 0;
        }
        for (int i = 0; model.avoided().length > 0 && i < size; i++) {
            valid &= !model.avoids(route[i]);
        }
        return valid ? relaxed.score(route) : Scores.NONE;
    }

    @Override
    public int[] canonical(int[] route) {
        return model.canonical(route);
    }

    @Override
    public int size(long score, int @Nullable [] witness) {
        if (witness != null) {
            return witness.length;
        }
        return model.gains() == null && model.aim() != Aim.ANY_SIZE ? (int) Math.abs(score) : relaxed.size();
    }

    @Override
    public String wording() {
        return (model.cycle() ? "cycle" : "path")
                + (model.aim() == Aim.LONGEST ? " --longest" : model.aim() == Aim.SHORTEST ? " --shortest" : "")
                + (model.sizes().isAll() ? "" : " -k " + model.sizes().wording());
    }

    @Override
    public long inputFingerprint() {
        Fingerprint fingerprint =
                model.graph().addTo(new Fingerprint()).add(relaxed.from()).add(relaxed.to());
        if (!model.hasPlainEnds()) {
            fingerprint
                    .add(Objects.requireNonNullElse(model.starts(), new int[0]))
                    .add(Objects.requireNonNullElse(model.stops(), new int[0]));
        }
        if (model.required().length > 0 || model.avoided().length > 0) {
            fingerprint.add(model.through()).add(model.avoided());
        }
        Gains gains = model.gains();
        return (gains == null ? fingerprint : gains.addTo(fingerprint)).value();
    }

    /** A whole model for the sieve alone, which says for itself why a size is too large. Its only gains are those of the shortest. */
    private record SievePart(Restatement form, Run run) implements Part {
        @Override
        public Finding.Bound bound() {
            PathTask task = form.model().task();
            if (task.gains() != null) {
                return new Finding.Bound(form.added() - task.size(), null);
            }
            return new Finding.Bound(
                    task.size() != ANY
                            ? task.size()
                            : Math.max(task.smallestSize(), task.graph().vertexCount()),
                    null);
        }

        @Override
        public Portfolio portfolio() {
            return RoutePortfolio.sieveAlone(form.model().task(), form.added() > 0, run);
        }

        @Override
        public ScoreMap scores() {
            return form.scores();
        }

        @Override
        public boolean overlaps() {
            return true;
        }

        @Override
        public int[] lift(int[] witness) {
            return form.lift().apply(witness);
        }
    }
}

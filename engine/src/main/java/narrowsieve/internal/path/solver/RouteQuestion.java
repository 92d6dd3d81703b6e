package narrowsieve.internal.path.solver;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import narrowsieve.internal.coordinator.Agenda;
import narrowsieve.internal.coordinator.Assembly;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.Join;
import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Portfolio;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.coordinator.ScoreMap;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.coordinator.StoredReductions;
import narrowsieve.internal.coordinator.Target;
import narrowsieve.internal.driver.SettledPlan;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.model.Restatement;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.path.model.SizeRange;
import narrowsieve.internal.path.reduce.ReducedTask;
import narrowsieve.internal.path.reduce.Rule;
import narrowsieve.internal.path.reduce.WantedSizes;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import org.jspecify.annotations.Nullable;

/** Asks for the paths or cycles of a {@link RouteModel}. */
public final class RouteQuestion implements Question {
    private final RouteModel model;
    private final PathTask relaxed;

    private RouteQuestion(RouteModel model) {
        this.model = model;
        relaxed = model.relaxed();
    }

    public static RouteQuestion of(RouteModel model) {
        return new RouteQuestion(model);
    }

    public static RouteQuestion of(PathTask task) {
        return of(RouteModel.of(task));
    }

    @Override
    public Target target() {
        return model.target();
    }

    @Override
    public void pose(Agenda agenda, Run run) {
        if (run.searches()) {
            Preparation.pose(model, agenda, new StoredReductions(this, run), run);
        } else {
            if (!model.sizes().isExact() && model.sizes().most() != SizeRange.NO_LIMIT) {
                agenda.report(new Finding.Bound(model.sizes().most(), null), MethodNames.REDUCTION);
            }
            List<Part> parts = Restatement.of(model).forSieves().stream()
                    .<Part>map(form -> new SievePart(form, run))
                    .toList();
            agenda.split(Join.MAX, 0, parts, Assembly.FIRST);
        }
    }

    @Override
    public List<? extends Part> partsToEnumerate(Purpose purpose, long floor, Run run) {
        List<RoutePart> parts = new ArrayList<>();
        for (Restatement form : Restatement.of(model).withPlainEnds(true)) {
            PathTask task = form.model().relaxed();
            SizeRange sizes = form.model().sizes();
            int least = (int) Math.max(
                    Math.max(sizes.least(), task.smallestSize()),
                    task.gains() == null ? form.scores().atLeast(floor) : 0);
            if (least <= Math.min(sizes.most(), task.graph().vertexCount())) {
                WantedSizes wanted =
                        new WantedSizes(least, sizes.most(), purpose, !sizes.isExact() && least > task.smallestSize());
                List<ReducedTask> blocks = ReducedTask.parts(task, wanted, Rule.USUAL, Budget.endless(run));
                parts.addAll(RoutePart.of(
                        form,
                        blocks,
                        true,
                        null,
                        part -> RoutePortfolio.enumerators(
                                part.block(), purpose, part.scores().atLeast(floor), run)));
            }
        }
        return parts;
    }

    @Override
    public SievePlan plan(Run run) {
        List<Restatement> forms = Restatement.of(model).forSieves();
        return forms.isEmpty()
                ? SettledPlan.no("no solution can have such a size")
                : RouteSieves.firstPlan(forms.get(0).model().task(), run);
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
            valid &= model.through() == FREE || Arrays.binarySearch(sorted, model.through()) >= 0;
        } else {
            valid &= model.mayStart(route[0]) && model.mayStop(route[size - 1]);
        }
        return valid ? relaxed.score(route) : Scores.NONE;
    }

    @Override
    public int size(long score, int @Nullable [] witness) {
        if (witness != null) {
            return witness.length;
        }
        return model.gains() == null && model.longest() ? (int) score : relaxed.size();
    }

    @Override
    public String wording() {
        SizeRange sizes = model.sizes();
        String range = sizes.least()
                + (sizes.isExact() ? "" : sizes.most() == SizeRange.NO_LIMIT ? ".." : ".." + sizes.most());
        return (model.cycle() ? "cycle" : "path")
                + (model.longest() ? " --longest" : "")
                + (sizes.isAll() ? "" : " -k " + range);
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
        Gains gains = model.gains();
        return (gains == null ? fingerprint : gains.addTo(fingerprint)).value();
    }

    /** A whole model for the sieve alone, which says for itself why a size is too large. */
    private record SievePart(Restatement form, Run run) implements Part {
        @Override
        public Finding.Bound bound() {
            PathTask task = form.model().task();
            return new Finding.Bound(
                    task.size() != ANY
                            ? task.size()
                            : Math.max(task.smallestSize(), task.graph().vertexCount()),
                    null);
        }

        @Override
        public Portfolio portfolio() {
            return RoutePortfolio.sieveAlone(form.model().task(), run);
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

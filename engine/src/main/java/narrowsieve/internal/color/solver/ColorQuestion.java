package narrowsieve.internal.color.solver;

import java.util.List;
import narrowsieve.internal.color.Colorings;
import narrowsieve.internal.color.kempe.Constructions;
import narrowsieve.internal.color.reduce.Overfull;
import narrowsieve.internal.color.sieve.ColorPlanner;
import narrowsieve.internal.coordinator.Agenda;
import narrowsieve.internal.coordinator.Join;
import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.graph.Components;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import org.jspecify.annotations.Nullable;

/**
 * Asks to colour a multigraph's edges with at most so many colours, or with as few as possible. A witness is each edge's
 * colour, numbered from 0 without gaps.
 */
public final class ColorQuestion implements Question {
    private static final String VIZING = "vizing";
    private static final String SHANNON = "shannon";
    private static final int FEWEST = -1;

    private final Multigraph graph;
    private final int maxDegree;
    private final int colors;

    private ColorQuestion(Multigraph graph, int colors) {
        this.graph = graph;
        this.maxDegree = graph.maxDegree();
        this.colors = colors;
    }

    public static Question deciding(Multigraph graph, int colors) {
        return new ColorQuestion(graph, colors);
    }

    public static Question fewest(Multigraph graph) {
        return new ColorQuestion(graph, FEWEST);
    }

    @Override
    public Target target() {
        return colors == FEWEST ? Target.OPTIMUM : Target.atLeast(-colors);
    }

    @Override
    public void pose(Agenda agenda, Run run) {
        Budget polling = Budget.endless(run);
        if (colors > maxDegree && colors >= Constructions.fanBound(graph)) {
            agenda.report(solution(Constructions.byFans(graph, polling)), fanMethod());
        } else if (!run.searches()) {
            poseToSieve(agenda, run, polling);
        } else if (colors != FEWEST && colors < maxDegree) {
            agenda.report(new Finding.Bound(-maxDegree, Overfull.reasonOfDegree(maxDegree)), MethodNames.REDUCTION);
        } else {
            poseToAll(agenda, run, polling);
        }
    }

    private void poseToAll(Agenda agenda, Run run, Budget polling) {
        agenda.report(new Finding.Bound(-maxDegree, null), MethodNames.REDUCTION);
        // Fans often colour a simple graph with the fewest colours, and a multigraph seldom.
        boolean simple = graph.maxMultiplicity() <= 1;
        if (colors == FEWEST && simple) {
            agenda.report(solution(Constructions.byFans(graph, polling)), fanMethod());
        }
        if (agenda.isSettled()) {
            return;
        }
        if (new Components(graph.underlying()).bipartite()) {
            agenda.report(solution(Constructions.bipartite(graph, polling)), MethodNames.REDUCTION);
            agenda.explain("the graph is bipartite");
            return;
        }
        if (colors == FEWEST && !simple) {
            agenda.report(solution(Constructions.byFans(graph, polling)), fanMethod());
        }
        new BlockParts(graph, Math.max(colors, maxDegree), agenda, run).pose();
    }

    private void poseToSieve(Agenda agenda, Run run, Budget polling) {
        if (colors == FEWEST) {
            agenda.report(new Finding.Bound(-maxDegree, null), MethodNames.REDUCTION);
            Finding.Solution fallback = solution(Constructions.byFans(graph, polling));
            // The sieve was asked for, so it gets its question even if the fallback happens to answer it.
            boolean withheld =
                    fallback.score() == -maxDegree && plan(run).estimate().obstacle() == null;
            agenda.report(new Finding.Solution(fallback.score() - (withheld ? 1 : 0), fallback.witness()), fanMethod());
        }
        Part whole = Part.of(0, () -> ColorPortfolio.solvers(graph, run));
        agenda.split(Join.MAX, 0, List.of(whole), lifted -> Colorings.renumbered(lifted.get(0)));
    }

    private String fanMethod() {
        boolean vizing =
                graph.maxMultiplicity() <= 1 || Constructions.fanBound(graph) == Constructions.vizingBound(graph);
        return vizing ? VIZING : SHANNON;
    }

    private static Finding.Solution solution(int[] coloring) {
        int[] witness = Colorings.renumbered(coloring);
        return new Finding.Solution(-Colorings.span(witness), witness);
    }

    @Override
    public List<? extends Part> partsToEnumerate(Purpose purpose, long floor, Run run) {
        int palette = (int) Math.min(-floor, graph.edgeCount());
        return List.of(Part.of(Scores.UNBOUNDED, () -> ColorPortfolio.enumerators(graph, palette, purpose, run)));
    }

    @Override
    public SievePlan plan(Run run) {
        int mostInDoubt = Math.max(maxDegree, Constructions.fanBound(graph) - 1);
        int palette = colors == FEWEST ? maxDegree : Math.min(colors, mostInDoubt);
        return ColorPlanner.plan(graph, palette, run.options().error(), run);
    }

    @Override
    public long score(int[] witness) {
        return Colorings.isProper(graph, witness) ? -Colorings.span(witness) : Scores.NONE;
    }

    @Override
    public int size(long score, int @Nullable [] witness) {
        if (witness != null) {
            return Colorings.span(witness);
        }
        return colors == FEWEST || colors == maxDegree ? (int) -score : -1;
    }

    @Override
    public String wording() {
        return colors == FEWEST ? "color" : "color --colors " + colors;
    }

    @Override
    public long inputFingerprint() {
        return graph.addTo(new Fingerprint()).value();
    }
}

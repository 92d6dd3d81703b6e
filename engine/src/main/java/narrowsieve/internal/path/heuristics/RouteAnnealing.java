package narrowsieve.internal.path.heuristics;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.SplittableRandom;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.search.Goal;
import narrowsieve.internal.path.search.PathSearch;
import narrowsieve.internal.path.search.WalkBounds;
import narrowsieve.internal.search.Locality;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing by {@link EjectionChain}s, in epochs that grow longer and start from the best solution or anew.
 *
 * <p>It wins at a time limit, with hubs or weights.
 */
public final class RouteAnnealing extends PathSearch {
    /** The temperatures at which epochs start, beside a step's usual gain. Hubs want cold ones, and bottlenecks hot. */
    private static final double[] LEVELS = {0, 0.4, 1.5, 0.8};

    private static final double COLDEST = 0.15;

    /** One chain in so many moves a free end of the path. */
    private static final int ROAM = 6;

    private static final int SHORTEST_CHAIN = 8;

    private static final int MOVES_PER_VERTEX = 100;
    private static final int CLOSING_MOVES = 8;

    private final TourGraph graph;
    private final SplittableRandom random;
    private final EjectionChain chain;
    private final int weight;

    /** Each gain is found by a binary search among a vertex's arcs. */
    private final int lookUpWeight;

    private int @Nullable [] best;
    private long bestScore = Scores.NONE;
    private int epoch;
    private boolean improved;
    private long age;
    private long span;
    private double hottest;
    private double coldest;
    private double temperature;
    private long nextCooling;
    private double vertexBonus;
    private int movesLeft;

    /** A chain that is anchored at the apex could close at any time, so it is kept from that until its last moves. */
    private boolean roams;

    private boolean kicks;
    private long leastScore;
    private long stepsSinceOffer;

    public RouteAnnealing(Goal goal, SplittableRandom random) {
        super(goal);
        this.random = random;
        graph = new TourGraph(goal);
        chain = new EjectionChain(graph, random);
        weight = Locality.stepWeight(goal.graph.vertexCount());
        double meanDegree = (double) goal.graph.arcCount() / goal.graph.vertexCount();
        lookUpWeight = goal.task.gains() == null ? 1 : 1 + (int) (0.7 * StrictMath.log1p(meanDegree));
    }

    @Override
    protected void learn(long score, int[] route) {
        if (score > bestScore && route.length > 1) {
            // An epoch that only climbs is better off with a much better start.
            if (epoch % LEVELS.length == 0 && score - chain.score() > Math.abs(score) / 64) {
                improved = true;
                span = 0;
            }
            bestScore = score;
            best = route;
        }
    }

    @Override
    public long step() {
        long steps = 10;
        if (movesLeft > 0) {
            move();
        } else if (age < span) {
            steps += offerIfDue();
            openChain();
        } else {
            steps += startEpoch();
        }
        steps = weight * steps + lookUpWeight * chain.takeSteps();
        stepsSinceOffer += steps;
        return steps;
    }

    private void move() {
        age++;
        double tolerance = kicks ? Double.POSITIVE_INFINITY : tolerance();
        kicks = false;
        if (chain.move(tolerance, vertexBonus, roams && movesLeft > CLOSING_MOVES ? Long.MAX_VALUE : leastScore)) {
            movesLeft = 0;
        } else if (--movesLeft == 0) {
            chain.undo();
        }
    }

    private double tolerance() {
        return temperature * random.nextExponential();
    }

    private void openChain() {
        if (age >= nextCooling) {
            temperature = hottest * Math.pow(coldest / hottest, (double) age / span);
            nextCooling = age + span / 64;
        }
        age++;
        // Chains of each length get an equal share of the time.
        int doublings = Integer.numberOfTrailingZeros(random.nextInt() | Integer.highestOneBit(chain.size()));
        roams = graph.apex != TourGraph.NONE && goal.to == FREE && random.nextInt(ROAM) == 0;
        kicks = roams && random.nextBoolean();
        leastScore = chain.score() - (long) Math.min(tolerance(), WalkBounds.SCORE_LIMIT);
        movesLeft = chain.open(roams ? graph.apex : randomTip(), roams) ? SHORTEST_CHAIN << doublings : 0;
    }

    /** A vertex of the tour, with a leaning to those beside a free one. */
    private int randomTip() {
        int v = random.nextInt(goal.graph.vertexCount());
        if (!chain.contains(v) && goal.graph.degree(v) > 0) {
            v = graph.randomNeighbor(0, v, random);
        }
        return chain.contains(v) ? v : chain.randomVertex();
    }

    /** Copying a long tour at every small gain would take quadratic time, so it waits for as much other work. */
    private long offerIfDue() {
        if (chain.score() <= bestScore || (chain.size() > 1000 && stepsSinceOffer < 16L * chain.size())) {
            return 0;
        }
        int[] route = chain.route();
        best = route;
        bestScore = chain.score();
        improved = true;
        goal.offer(route, route.length, bestScore);
        stepsSinceOffer = 0;
        return route.length / weight;
    }

    private long startEpoch() {
        boolean first = chain.size() == 0;
        // A level that has paid is tried again.
        epoch += first || improved ? 0 : 1;
        improved = false;
        int[] route = !first && chain.score() >= bestScore ? chain.route() : best;
        long steps = goal.graph.vertexCount();
        if (!goal.exact && (first || epoch % LEVELS.length == LEVELS.length - 1)) {
            int[] fresh = DeepRoute.of(goal.task, random);
            route = fresh == null || (first && goal.task.score(fresh) < bestScore) ? route : fresh;
            steps += 2L * goal.graph.arcCount();
        }
        if (route != null) {
            chain.load(route, goal.task.score(route));
            age = 0;
            nextCooling = 0;
            span = MOVES_PER_VERTEX * (route.length + 16L) * (1 + epoch / LEVELS.length);
            setTemperatures(route);
        }
        return steps;
    }

    /** An epoch starts hot enough to give up a usual step, and ends cold enough to tell two steps apart. */
    private void setTemperatures(int[] route) {
        double[] gains = new double[route.length - 1];
        Arrays.setAll(gains, i -> graph.arcGain(0, route[i], route[i + 1]) + graph.vertexGain(route[i + 1]));
        double mean = Arrays.stream(gains).sum() / gains.length;
        double spread = Arrays.stream(gains).map(gain -> Math.abs(gain - mean)).sum() / gains.length;
        double usual = Math.max(1, goal.exact ? spread : Math.max(spread, Math.abs(mean)));
        coldest = COLDEST * (spread == 0 ? usual : Math.min(usual, spread));
        hottest = Math.max(coldest, LEVELS[epoch % LEVELS.length] * usual);
        vertexBonus = goal.exact ? 2 * spread - mean : 0;
    }
}

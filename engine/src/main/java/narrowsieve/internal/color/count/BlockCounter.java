package narrowsieve.internal.color.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.color.reduce.Block;
import narrowsieve.internal.color.search.EdgeOrder;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Counts the partitions of the edges into at most K matchings, block by block and without listing them.
 *
 * <p>Let P(G, k) count the colourings with k named colours, and let [d] be k (k - 1) ... (k - d + 1). A block's colours
 * at a cut vertex are equally likely to be any, so
 *
 * <pre>
 * P(G, k) = product over v of [degree(v)], times the product over the blocks B of
 *           P(B, k) / product over v of [degree(v) in B]
 * </pre>
 *
 * <p>Fixing the colours at a vertex of the maximum degree D leaves Q(k) = P(G, k) / [D], and R = K - D colours that can
 * still be renamed. A renaming that fixes j of those keeps Q(D + j) colourings, so by Burnside's lemma
 *
 * <pre>
 * partitions = (1 / R!) sum over j of C(R, j) derangements(R - j) Q(D + j)
 * </pre>
 *
 * <p>It wins wherever the blocks are narrow.
 */
public final class BlockCounter implements Subsolver {
    private static final long MOST_ORDER_STEPS = 100_000_000;

    private final Multigraph graph;
    private final int palette;
    private final int spare;

    /** The blocks with a cycle through three vertices or more, and the orders chosen for them so far. */
    private final List<Multigraph> blocks = new ArrayList<>();

    private final List<EdgeOrder> orders = new ArrayList<>();

    /** The power of k - i in Q(k), beside the P(B, k) of those blocks. Empty until the first turn. */
    private int[] exponents = new int[0];

    private @Nullable OrderChoice choice;
    private @Nullable FrontierCount running;
    private boolean tooWide;

    /** The sum runs down from j = R, with moved = R - j. */
    private int moved;

    private BigInteger binomial = BigInteger.ONE;
    private BigInteger derangements = BigInteger.ONE;
    private BigInteger factorial = BigInteger.ONE;
    private BigInteger sum = BigInteger.ZERO;
    private Product product = new Product();
    private int countedBlocks;

    /** The palette is from the maximum degree up to the number of edges. */
    public BlockCounter(Multigraph graph, int palette) {
        this.graph = graph;
        this.palette = palette;
        spare = palette - graph.maxDegree();
    }

    @Override
    public void advance(Turn turn) {
        Budget budget = turn.budget();
        if (exponents.length == 0) {
            split(budget);
        }
        while (budget.remaining() > 0 && !tooWide && moved <= spare) {
            if (orders.size() < blocks.size()) {
                chooseOrder(budget);
            } else if (countedBlocks < blocks.size() && derangements.signum() > 0) {
                countBlock(turn);
            } else {
                addTerm(budget);
            }
        }
        turn.holds(running == null ? 0 : running.bytes());
        if (tooWide) {
            turn.retire();
        } else if (moved > spare) {
            turn.counted(sum.divide(factorial));
            turn.exhausted();
        }
    }

    private void split(Budget budget) {
        exponents = new int[graph.maxDegree() + 1];
        addFallingPower(graph.maxDegree(), -1);
        for (int v = 0; v < graph.vertexCount(); v++) {
            addFallingPower(graph.degree(v), 1);
        }
        for (Block block : Block.split(graph, budget)) {
            Multigraph part = block.graph();
            for (int v = 0; v < part.vertexCount(); v++) {
                addFallingPower(part.degree(v), -1);
            }
            if (part.vertexCount() == 2) {
                addFallingPower(part.edgeCount(), 1);
            } else {
                blocks.add(part);
            }
        }
    }

    private void addFallingPower(int length, int sign) {
        for (int i = 0; i < length; i++) {
            exponents[i] += sign;
        }
    }

    private void chooseOrder(Budget budget) {
        if (choice == null) {
            choice = new OrderChoice(blocks.get(orders.size()), palette, MOST_ORDER_STEPS, budget);
        } else if (!choice.finished()) {
            choice.tryAnother(budget);
        } else {
            orders.add(choice.best());
            tooWide = !choice.best().fits();
            choice = null;
        }
    }

    private void countBlock(Turn turn) {
        if (running == null) {
            running = new FrontierCount(orders.get(countedBlocks), palette - moved);
        }
        running.advance(turn.budget(), turn.state().memoryBytes());
        if (running.finished()) {
            product.multiply(running.total(), turn.budget());
            running = null;
            countedBlocks++;
        }
    }

    private void addTerm(Budget budget) {
        Product divisor = new Product();
        for (int i = 0; i < exponents.length && derangements.signum() > 0; i++) {
            if (exponents[i] != 0) {
                BigInteger power = BigInteger.valueOf(palette - moved - i).pow(Math.abs(exponents[i]));
                (exponents[i] > 0 ? product : divisor).multiply(power, budget);
            }
        }
        sum = sum.add(product.value().divide(divisor.value()).multiply(binomial).multiply(derangements));
        budget.spend(exponents.length + sum.bitLength() / 8L + 10);
        product = new Product();
        countedBlocks = 0;
        if (++moved <= spare) {
            BigInteger count = BigInteger.valueOf(moved);
            binomial = binomial.multiply(BigInteger.valueOf(spare - moved + 1L)).divide(count);
            derangements = derangements.multiply(count).add(BigInteger.valueOf(moved % 2 == 0 ? 1 : -1));
            factorial = factorial.multiply(count);
        }
    }
}

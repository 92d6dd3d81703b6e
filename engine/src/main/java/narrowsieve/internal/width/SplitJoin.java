package narrowsieve.internal.width;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import narrowsieve.internal.run.Hands;
import narrowsieve.internal.run.Purpose;
import org.jspecify.annotations.Nullable;

/**
 * A join that several hands share if it is large. Each builds a <i>piece</i> of the result from some groups of the larger table.
 *
 * <p>Those are dealt out by a hash of which digits are open, among the digits that the other table does not use and that
 * stay. A join does not change that, so no two pieces get the same state. If there are too few such digits, they are dealt out
 * by all. A state may then be in the result twice, which costs only time.
 */
final class SplitJoin {
    private static final int LEAST_GROUPS_FOR_A_PIECE = 1000;
    private static final int LEAST_OWN_DIGITS = 4;
    private static final int BUCKET_BITS = 10;
    private static final long LOW_BITS = 0x5555555555555555L;

    private final Function<States, TableJoin> maker;
    private final States states;
    private final Purpose purpose;
    private final List<TableJoin> joins = new ArrayList<>();
    private final List<Table> pieces = new ArrayList<>();
    private Table result = new Table();
    private int count = 1;
    private int mostPieces = Integer.MAX_VALUE;

    SplitJoin(States states, Purpose purpose, boolean byCost, long mostRegret) {
        this.states = states;
        this.purpose = purpose;
        maker = own -> new TableJoin(own, purpose, byCost, mostRegret);
        dropPieces();
    }

    private void dropPieces() {
        joins.clear();
        pieces.clear();
        joins.add(maker.apply(states));
        pieces.add(new Table());
    }

    /** Pieces take more memory than one join. If there are any, this frees them and allows fewer; the join must then start again. */
    boolean retreat() {
        if (joins.size() == 1) {
            return false;
        }
        mostPieces = joins.size() / 2;
        dropPieces();
        return true;
    }

    /** The arguments are as for {@link TableJoin#start}. */
    void start(Table first, Table second, Table into, long allowance, long costElsewhere, Hands hands) {
        Table larger = second.groups > first.groups ? second : first;
        result = into;
        count = Math.min(hands.count(), usefulHands(larger, hands));
        if (count == 1) {
            joins.get(0).start(first, second, group -> true, into, allowance, costElsewhere);
            return;
        }
        while (joins.size() < count) {
            joins.add(maker.apply(states.twin()));
            pieces.add(new Table());
        }
        IntUnaryOperator buckets = buckets(larger);
        int[] owners = deal(larger, buckets);
        hands.run(count, 1, (piece, budget) -> {
            joins.get(piece)
                    .start(
                            first,
                            second,
                            group -> owners[buckets.applyAsInt(group)] == piece,
                            pieces.get(piece),
                            allowance,
                            costElsewhere);
            budget.charge(larger.groups);
        });
    }

    int usefulHands(Table table, Hands hands) {
        return (int) Math.max(1, Math.min(mostPieces, table.groups / (1 + hands.shrunk(LEAST_GROUPS_FOR_A_PIECE))));
    }

    private IntUnaryOperator buckets(Table table) {
        long staying = ~(states.sharedDigits() | states.forgottenDigits()) & LOW_BITS;
        long used = 0;
        for (int group = 0; group < table.groups; group += stride(table)) {
            used |= table.signatures[group] ^ (table.signatures[group] >>> 1);
        }
        boolean byOwn = Long.bitCount(used & staying) >= LEAST_OWN_DIGITS;
        return group -> {
            long signature = table.signatures[group];
            long key = byOwn ? (signature ^ (signature >>> 1)) & staying : signature;
            return (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - BUCKET_BITS));
        };
    }

    /** A sample of the groups is enough to balance the pieces. */
    private static int stride(Table table) {
        return 1 + table.groups / 4000;
    }

    /** Gives each bucket to the piece that has the fewest states so far. */
    private int[] deal(Table table, IntUnaryOperator buckets) {
        long[] sizes = new long[1 << BUCKET_BITS];
        for (int group = 0; group < table.groups; group += stride(table)) {
            sizes[buckets.applyAsInt(group)] += 2 + table.starts[group + 1] - table.starts[group];
        }
        long[] loads = new long[count];
        int[] owners = new int[sizes.length];
        for (int bucket = 0; bucket < sizes.length; bucket++) {
            int owner = bucket % count;
            for (int piece = 0; sizes[bucket] > 0 && piece < count; piece++) {
                owner = loads[piece] < loads[owner] ? piece : owner;
            }
            owners[bucket] = owner;
            loads[owner] += sizes[bucket];
        }
        return owners;
    }

    /** Does some of the work. The pieces stop to be looked at before they have grown by so many bytes. */
    void work(Hands hands, long memory) {
        if (count == 1) {
            hands.budget().spend(joins.get(0).work());
            return;
        }
        TableJoin[] open =
                joins.stream().limit(count).filter(join -> !join.done()).toArray(TableJoin[]::new);
        long[] before = Stream.of(open).mapToLong(TableJoin::bytesWithResult).toArray();
        // An array that grows is briefly there twice.
        long room = memory / open.length / 4;
        hands.run(open.length, hands.portion(open.length), (index, budget) -> {
            boolean goesOn = true;
            while (goesOn && !open[index].done()) {
                goesOn = budget.spend(open[index].work()) && open[index].bytesWithResult() - before[index] <= room;
            }
        });
    }

    boolean done() {
        for (int piece = 0; piece < count; piece++) {
            if (!joins.get(piece).done()) {
                return false;
            }
        }
        return true;
    }

    boolean overflowed() {
        for (int piece = 0; piece < count; piece++) {
            if (joins.get(piece).overflowed()) {
                return true;
            }
        }
        return false;
    }

    /** Puts the pieces together, and returns the origins unless it counts. */
    @Nullable
    Origins finish(Hands hands) {
        if (count > 1) {
            List<Table> parts = pieces.subList(0, count);
            result.makeRoomFor(parts, purpose == Purpose.COUNT);
            hands.run(count, 1, (piece, budget) -> {
                result.copyIn(parts, piece, purpose == Purpose.COUNT);
                budget.charge(parts.get(piece).size / 2);
            });
        }
        if (purpose == Purpose.COUNT) {
            return null;
        }
        Origins.Builder trace = joins.get(0).trace();
        for (int piece = 1; piece < count; piece++) {
            trace.append(joins.get(piece).trace());
        }
        return trace.build();
    }

    /** The result's own bytes are not among these. */
    long bytes() {
        long bytes = 0;
        for (int piece = 0; piece < joins.size(); piece++) {
            bytes += joins.get(piece).bytes() + pieces.get(piece).bytes();
        }
        return bytes;
    }
}

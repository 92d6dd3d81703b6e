package narrowsieve.internal.driver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Hands out a ledger's pieces in groups that share a batch: whole trials, a {@link Job#sharingPeriod} apart, one for each
 * of the layout's slots. The first period's trials go alone, since they find nearly every "yes", and a checkpoint may have
 * a part of the first. Safe for use by several threads.
 */
final class PieceGroups {
    private final Ledger ledger;
    private final Layout layout;
    private final int period;
    private final Queue<List<Piece>> waiting = new ArrayDeque<>();
    private int slots = 1;

    PieceGroups(Job job, Layout layout, Ledger ledger) {
        this.ledger = ledger;
        this.layout = layout;
        period = layout.slots() > 1 ? job.sharingPeriod() : 1;
    }

    /** The next group, which is empty when none is needed. */
    synchronized List<Piece> take() {
        if (waiting.isEmpty()) {
            takePeriods();
            slots = layout.slots();
        }
        return waiting.isEmpty() || ledger.finished() ? List.of() : waiting.remove();
    }

    private void takePeriods() {
        List<List<Piece>> groups = new ArrayList<>();
        for (int taken = 0; taken < period * slots; taken++) {
            Piece piece =
                    ledger.take(ledger.isMidway(layout.threads()) ? layout.midwayPieceSize() : layout.pieceSize());
            if (piece == null) {
                break;
            }
            if (taken < period) {
                groups.add(new ArrayList<>());
            }
            groups.get(taken % period).add(piece);
        }
        waiting.addAll(groups);
    }
}

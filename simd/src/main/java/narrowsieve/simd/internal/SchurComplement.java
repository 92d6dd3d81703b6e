package narrowsieve.simd.internal;

/**
 * Takes the first pivots of a determinant of forms at almost no cost. Write the matrix as [A B; C D], with A the corner
 * of a {@link CornerMatrix}. The blocks of a <em>group</em> share the highest labels, so A is one constant matrix in
 * all their lanes, X = A^-1 B consists of forms, and
 *
 * <pre>
 * det [A B; C D] = det A det (D + C X)
 * </pre>
 *
 * C X is quadratic in the other labels. It is multiplied out on the group's first block alone. On the others it
 * differs from that by a form for each label t that tells the block from the first,
 *
 * <pre>
 * slope(t) = C(t) (X with t set and the group's higher labels unset) + (C with all those unset) X(t)
 * </pre>
 *
 * where C(t) is t's coefficient. A group whose corner is singular gets the whole matrix instead.
 */
public final class SchurComplement {
    /** With more labels, a group's start would hardly weigh less, and the slopes would fill the cache. */
    private static final int MOST_SLOPES = 6;

    /** The linear part, the whole matrix, and the rows of C and X. */
    private static final int OTHER_TABLES = 3;

    private static final int COEFFICIENT = 0;
    private static final int LOWER_PART = 1;
    private static final int FIRST_OF_X = 2;

    private final Workspace space;
    private final CornerMatrix matrix;
    private final int corner;
    private final int rest;
    private final int laneLabels;
    private final int groupLabels;
    private final int[] inverse;

    /** Two forms to work in, X, and a column of B. */
    private final Forms work;

    private final Forms[] slopes;

    /** D, plus the slopes of the block at hand. */
    private final Forms linearPart;

    /** The batches of C X on the group's first block. */
    private final int base;

    private long group = -1;
    private long summedSlopes;
    private int cornerDeterminant;

    /** Owns the workspace's first {@link #batches}. The matrix has as many labels as rows. */
    public SchurComplement(Workspace space, int order, int corner) {
        this.space = space;
        this.corner = corner;
        matrix = new CornerMatrix(space.field(), order, corner);
        rest = order - corner;
        laneLabels = Integer.numberOfTrailingZeros(space.lanes());
        groupLabels = Math.min(order - corner * corner, laneLabels + MOST_SLOPES);
        inverse = new int[corner * corner];
        work = new Forms(space.field(), FIRST_OF_X + corner * rest + 1);
        slopes = new Forms[Math.max(0, groupLabels - laneLabels)];
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = new Forms(space.field(), rest * rest);
        }
        linearPart = new Forms(space.field(), rest * rest);
        base = (int) Workspace.denseBatches(order);
    }

    public static long batches(long order) {
        return Workspace.denseBatches(order) + order * order;
    }

    /** The memory outside the workspace. */
    public static long bytes(int bits, long order) {
        return Forms.bytes(bits, (MOST_SLOPES + OTHER_TABLES) * order * order);
    }

    /** The batch multiplications for a block, on average, at the given width. */
    public static double multiplications(int order, int corner, int lanes) {
        double blocks = Math.min(1 << MOST_SLOPES, Math.scalb(1.0, order - corner * corner) / lanes);
        return 4.0 * corner * (order - corner) * (order - corner) / Math.max(1, blocks);
    }

    /** Takes a new matrix from batch 0 on, where it lies as in {@link Workspace#loadCoefficients}, without constants. */
    public void takeMatrix() {
        space.storeCoefficients(matrix.forms, 0, 0, matrix.order * matrix.order, 0);
        matrix.confineCorner();
        group = -1;
    }

    /** The sum of the rewritten matrix's determinant over the workspace's selected block. */
    public int sumOfDeterminants() {
        long first = space.firstSubset();
        if (first >>> groupLabels != group) {
            startGroup(first >>> groupLabels);
        }
        if (cornerDeterminant == 0) {
            space.load(0, matrix.order * matrix.order, matrix.forms, 0);
            return sumOfDeterminants(matrix.order);
        }
        long wanted = (first >>> laneLabels) & ((1L << slopes.length) - 1);
        for (long changed = wanted ^ summedSlopes; changed != 0; changed &= changed - 1) {
            linearPart.add(slopes[Long.numberOfTrailingZeros(changed)]);
        }
        summedSlopes = wanted;
        space.loadAdding(0, base, rest * rest, linearPart, 0);
        return space.field().multiply(cornerDeterminant, sumOfDeterminants(rest));
    }

    private int sumOfDeterminants(int order) {
        space.denseDeterminant(0, 0, order);
        return space.sum(0);
    }

    private void startGroup(long newGroup) {
        long first = newGroup << groupLabels;
        group = -1;
        cornerDeterminant = groupLabels < laneLabels ? 0 : matrix.invertCorner(first, inverse);
        if (cornerDeterminant != 0) {
            divideByCorner();
            multiplyOut(first);
            int words = space.lanes() / Long.SIZE;
            for (int slope = 0; slope < slopes.length; slope += words) {
                findSlopes(slope, Math.min(words, slopes.length - slope), first);
            }
            for (int i = 0; i < rest; i++) {
                linearPart.copy(i * rest, matrix.forms, matrix.entry(corner + i, corner), rest);
            }
            summedSlopes = 0;
        }
        group = newGroup;
    }

    private void divideByCorner() {
        int entryOfB = x(corner, 0);
        work.clear();
        for (int r = 0; r < corner; r++) {
            for (int j = 0; j < rest; j++) {
                work.copy(entryOfB, matrix.forms, matrix.entry(r, corner + j), 1);
                for (int i = 0; i < corner; i++) {
                    work.scaleAdd(x(i, j), inverse[i * corner + r], entryOfB);
                }
            }
        }
    }

    private void multiplyOut(long first) {
        int factor = corner * rest;
        space.loadOn(first, 0, corner * rest, work, x(0, 0));
        for (int i = 0; i < rest; i++) {
            int row = base + i * rest;
            space.clear(row, rest);
            for (int r = 0; r < corner; r++) {
                space.loadOn(first, factor, 1, matrix.forms, matrix.entry(corner + i, r));
                space.multiplyAdd(row, factor, r * rest, rest);
            }
        }
    }

    /** Works on the forms' coefficients, with a slope to each word of lanes. */
    private void findSlopes(int firstSlope, int count, long first) {
        int label = laneLabels + firstSlope;
        int coefficientsOfX = corner * rest;
        int row = 2 * corner * rest;
        int ofC = row + rest;
        for (int place = 0; place < corner * rest; place++) {
            for (int word = 0; word < count; word++) {
                split(work, FIRST_OF_X + place, label + word, first | 1L << (label + word));
                space.loadCoefficients(place, word, work, LOWER_PART);
                space.loadCoefficients(coefficientsOfX + place, word, work, COEFFICIENT);
            }
        }
        for (int i = 0; i < rest; i++) {
            space.clear(row, rest);
            for (int r = 0; r < corner; r++) {
                for (int word = 0; word < count; word++) {
                    split(matrix.forms, matrix.entry(corner + i, r), label + word, first);
                    space.loadCoefficients(ofC, word, work, COEFFICIENT);
                    space.loadCoefficients(ofC + 1, word, work, LOWER_PART);
                }
                space.multiplyAdd(row, ofC, r * rest, rest);
                space.multiplyAdd(row, ofC + 1, coefficientsOfX + r * rest, rest);
            }
            for (int word = 0; word < count; word++) {
                space.storeCoefficients(slopes[firstSlope + word], i * rest, row, rest, word);
            }
        }
    }

    /** Leaves a label's coefficient in every place of one form, and the form's lower part on a subset in the other. */
    private void split(Forms forms, int form, int label, long subset) {
        work.copy(LOWER_PART, forms, form, 1);
        work.setEveryTerm(COEFFICIENT, work.coefficient(LOWER_PART, label));
        work.fixLabels(LOWER_PART, LOWER_PART, label, subset);
    }

    private int x(int i, int j) {
        return FIRST_OF_X + i * rest + j;
    }
}

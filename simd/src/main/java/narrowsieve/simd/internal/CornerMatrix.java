package narrowsieve.simd.internal;

import narrowsieve.simd.Field;

/**
 * A square matrix of forms, rewritten so that its top left corner of order c depends on the highest c^2 labels alone.
 *
 * <p>Neither step changes the sum of its determinant over all subsets, as long as the labels are as many as the order.
 * That sum is an alternating function of the labels' coefficient matrices, so a multiple of one may be added to another,
 * and it does not depend on the constant terms.
 */
final class CornerMatrix {
    /** The entries, row by row, and then a spare form. */
    final Forms forms;

    final int order;
    final int corner;

    private final Field field;
    private final int labels;
    private final int spare;

    CornerMatrix(Field field, int order, int corner) {
        this.field = field;
        this.order = order;
        this.corner = corner;
        labels = order;
        spare = order * order;
        forms = new Forms(field, spare + 1);
    }

    int entry(int i, int j) {
        return i * order + j;
    }

    /** Gives each entry of the corner a label, from the highest down, and clears it of all lower ones. */
    void confineCorner() {
        for (int place = 0; place < corner * corner; place++) {
            int entry = entry(place / corner, place % corner);
            int own = labels - 1 - place;
            for (int other = 0; other < own && forms.coefficient(entry, own) == 0; other++) {
                forms.setLabel(spare, own, 1);
                substitute(other);
            }
            int pivot = forms.coefficient(entry, own);
            if (pivot != 0) {
                forms.fixLabels(spare, entry, own, 0);
                forms.scale(spare, field.invert(pivot), spare);
                substitute(own);
            }
        }
        // A corner without constants would be singular for a good share of the subsets.
        for (int i = 0; i < corner; i++) {
            forms.addConstant(entry(i, i), 1);
        }
    }

    /**
     * Puts the corner's inverse on a subset in {@code inverse}, row by row.
     *
     * @return the corner's determinant; if that is zero, there is no inverse
     */
    int invertCorner(long subset, int[] inverse) {
        int[][] rows = new int[corner][2 * corner];
        for (int i = 0; i < corner; i++) {
            for (int j = 0; j < corner; j++) {
                rows[i][j] = forms.valueAt(entry(i, j), subset);
            }
            rows[i][corner + i] = 1;
        }
        int determinant = 1;
        for (int c = 0; c < corner && determinant != 0; c++) {
            for (int i = c + 1; i < corner && rows[c][c] == 0; i++) {
                addMultiple(rows[c], 1, rows[i]);
            }
            determinant = field.multiply(determinant, rows[c][c]);
            addMultiple(rows[c], field.invert(rows[c][c]) ^ 1, rows[c]);
            for (int i = 0; i < corner; i++) {
                addMultiple(rows[i], i == c ? 0 : rows[i][c], rows[c]);
            }
        }
        for (int i = 0; i < corner; i++) {
            System.arraycopy(rows[i], corner, inverse, i * corner, corner);
        }
        return determinant;
    }

    /** Replaces a label by itself plus the spare form, in which that label does not occur. */
    private void substitute(int label) {
        for (int entry = 0; entry < spare; entry++) {
            forms.scaleAdd(entry, forms.coefficient(entry, label), spare);
        }
    }

    private void addMultiple(int[] to, int factor, int[] from) {
        for (int j = 0; j < to.length; j++) {
            to[j] ^= field.multiply(factor, from[j]);
        }
    }
}

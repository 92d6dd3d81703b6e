package narrowsieve.internal.pack.sieve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.pack.sieve.Projection.Term;
import narrowsieve.simd.internal.FormLoader;
import narrowsieve.simd.internal.Forms;
import narrowsieve.simd.internal.Workspace;

/**
 * Adds up one submatrix of the matrix at batch 0. Terms that share a left vector are first summed into one row, so a term
 * costs a row of multiplications, and only a left vector costs a whole submatrix of them.
 */
final class TermSum {
    private static final int LABEL_FORM = 0;
    private static final int SET_WEIGHT = 1;
    private static final int COORDINATE = 2;

    private final MatrixJob job;
    private final Submatrix submatrix;
    private final Workspace space;
    private final int order;
    private final int formsInATerm;
    private final int row;
    private final int vector;
    private final int weight;
    private final int product;
    private final int factor;

    private Term[] terms = new Term[0];
    private Point point;
    private Forms forms;
    private int formCapacity;

    TermSum(MatrixJob job, Submatrix submatrix, Workspace space) {
        this.job = job;
        this.submatrix = submatrix;
        this.space = space;
        order = job.projection().order();
        formsInATerm = Math.max(1, submatrix.degree());
        row = order * order;
        vector = row + order;
        weight = vector + order;
        product = weight + 1;
        factor = weight + 2;
        point = new Point(0, 0, job.fieldBits(), 0);
        forms = new Forms(job.field(), 0);
    }

    /** The matrix, and room to work after it. */
    static long batches(long order) {
        return Math.max(order * order + 2 * order + 3, Workspace.denseBatches(order));
    }

    /** Picks the submatrix's terms, and lays out their forms in the order of use, with the set's weight in each first one. */
    void prepare(List<Term> allTerms, Point newPoint) {
        int[] scales = job.scales();
        point = newPoint;
        List<Term> own = new ArrayList<>();
        for (Term term : allTerms) {
            if (term.labelled().length == submatrix.degree() && (scales == null || scales[term.set()] != 0)) {
                own.add(term);
            }
        }
        terms = sorted(sorted(own.toArray(Term[]::new), Term::right), Term::left);
        int needed = terms.length * formsInATerm;
        if (needed > formCapacity) {
            formCapacity = needed + needed / 4;
            forms = new Forms(job.field(), formCapacity);
        }
        int form = 0;
        for (Term term : terms) {
            forms.setConstant(form, 1);
            for (int i = 0; i < submatrix.degree(); i++) {
                point.form(LABEL_FORM, term.labelled()[i], forms, form + i);
            }
            int setWeight = point.nonzeroElement(SET_WEIGHT, term.set());
            forms.scale(form, scales == null ? setWeight : space.field().multiply(setWeight, scales[term.set()]), form);
            form += formsInATerm;
        }
    }

    /** Stably, and in linear time. */
    private static Term[] sorted(Term[] unsorted, ToIntFunction<Term> key) {
        int[] keys = new int[unsorted.length];
        Arrays.setAll(keys, i -> key.applyAsInt(unsorted[i]));
        int[] order = Groups.ascending(keys);
        Term[] sorted = new Term[order.length];
        Arrays.setAll(sorted, i -> unsorted[order[i]]);
        return sorted;
    }

    void compute(FormLoader loader) {
        for (int i = 0; i < submatrix.rows(); i++) {
            space.clear(entry(i, 0), submatrix.columns());
        }
        for (int next = 0; next < terms.length; ) {
            space.poll();
            int left = terms[next].left();
            next = sumRow(loader, next);
            for (int i = 0; i < submatrix.rows(); i++) {
                space.fill(factor, coordinate(left, submatrix.firstRow() + i));
                space.multiplyAdd(entry(i, 0), factor, row, submatrix.columns());
            }
        }
        for (int i = 0; submatrix.folded() && i < submatrix.rows(); i++) {
            for (int j = i + 1; j < submatrix.columns(); j++) {
                space.add(entry(i, j), entry(j, i), 1);
            }
        }
    }

    /** Sums the terms that share the left vector of the first, and returns the one after them. */
    private int sumRow(FormLoader loader, int first) {
        int left = terms[first].left();
        int next = first;
        while (next < terms.length && terms[next].left() == left) {
            boolean startsRow = next == first;
            int right = terms[next].right();
            loadWeight(loader, weight, next++);
            while (next < terms.length && terms[next].left() == left && terms[next].right() == right) {
                loadWeight(loader, product, next++);
                space.add(weight, product, 1);
            }
            for (int j = 0; j < submatrix.columns(); j++) {
                space.fill(vector + j, coordinate(right, submatrix.firstColumn() + j));
            }
            if (startsRow) {
                space.multiply(row, weight, vector, submatrix.columns());
            } else {
                space.multiplyAdd(row, weight, vector, submatrix.columns());
            }
        }
        return next;
    }

    private void loadWeight(FormLoader loader, int to, int term) {
        loader.load(to, forms, term * formsInATerm);
        for (int i = 1; i < formsInATerm; i++) {
            loader.load(factor, forms, term * formsInATerm + i);
            space.multiply(to, factor, to, 1);
        }
    }

    private int entry(int i, int j) {
        return (submatrix.firstRow() + i) * order + submatrix.firstColumn() + j;
    }

    private int coordinate(int vectorNumber, int index) {
        return point.element(COORDINATE, (long) vectorNumber * order + index);
    }
}

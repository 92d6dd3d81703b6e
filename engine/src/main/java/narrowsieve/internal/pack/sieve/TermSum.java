package narrowsieve.internal.pack.sieve;

import java.util.Comparator;
import java.util.List;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.pack.sieve.Projection.Term;
import narrowsieve.simd.internal.Forms;
import narrowsieve.simd.internal.Workspace;

/**
 * Adds terms to the matrix at batch 0. Terms that share a left vector are first summed into one row, so a term costs a
 * row of multiplications, and only a left vector costs a whole matrix of them.
 */
final class TermSum {
    private static final int LABEL_FORM = 0;
    private static final int SET_WEIGHT = 1;
    private static final int COORDINATE = 2;

    private final MatrixJob job;
    private final Workspace space;
    private final FormLoader loader;
    private final int order;
    private final int shared;
    private final int row;
    private final int vector;
    private final int weight;
    private final int product;
    private final int factor;

    private Term[] terms = new Term[0];
    private Point point;
    private Forms forms;
    private int formCapacity;

    interface FormLoader {
        void load(int to, Forms forms, int form);
    }

    TermSum(MatrixJob job, Workspace space, FormLoader loader) {
        this.job = job;
        this.space = space;
        this.loader = loader;
        order = job.projection().order();
        shared = job.projection().elementCoordinates();
        row = order * order;
        vector = row + order;
        weight = vector + order;
        product = weight + 1;
        factor = weight + 2;
        point = new Point(0, 0, job.fieldBits(), 0);
        forms = new Forms(job.field(), 0);
    }

    static int spareBatches(int order) {
        return 2 * order + 3;
    }

    /** Lays out each term's forms in the order of use, with the set's weight in the first. */
    void prepare(List<Term> newTerms, Point newPoint) {
        point = newPoint;
        terms = newTerms.stream()
                .sorted(Comparator.comparingLong(term -> (long) term.left() << Integer.SIZE | term.right()))
                .toArray(Term[]::new);
        int needed = newTerms.stream().mapToInt(TermSum::formCount).sum();
        if (needed > formCapacity) {
            formCapacity = needed + needed / 4;
            forms = new Forms(job.field(), formCapacity);
        }
        int[] scales = job.scales();
        int form = 0;
        for (Term term : terms) {
            forms.setConstant(form, 1);
            for (int i = 0; i < term.labelled().length; i++) {
                point.form(LABEL_FORM, term.labelled()[i], forms, form + i);
            }
            int setWeight = point.nonzeroElement(SET_WEIGHT, term.set());
            forms.scale(form, scales == null ? setWeight : space.field().multiply(setWeight, scales[term.set()]), form);
            form += formCount(term);
        }
    }

    void addToMatrix() {
        int form = 0;
        for (int next = 0; next < terms.length; ) {
            space.poll();
            int left = terms[next].left();
            // Elements' vectors sort before the sets' own, as their coordinates do.
            int rowFrom = firstCoordinate(terms[next].right());
            int rowTo = rowFrom;
            while (next < terms.length && terms[next].left() == left) {
                int right = terms[next].right();
                form = loadWeight(weight, terms[next++], form);
                while (next < terms.length && terms[next].left() == left && terms[next].right() == right) {
                    form = loadWeight(product, terms[next++], form);
                    space.add(weight, product, 1);
                }
                int from = firstCoordinate(right);
                int to = endCoordinate(right);
                for (int j = from; j < to; j++) {
                    space.fill(vector + j, coordinate(right, j));
                }
                if (to > rowTo) {
                    space.multiply(row + from, weight, vector + from, to - from);
                    rowTo = to;
                } else {
                    space.multiplyAdd(row + from, weight, vector + from, to - from);
                }
            }
            for (int i = firstCoordinate(left); i < endCoordinate(left); i++) {
                space.fill(factor, coordinate(left, i));
                space.multiplyAdd(i * order + rowFrom, factor, row + rowFrom, rowTo - rowFrom);
            }
        }
    }

    /** Returns the next term's first form. */
    private int loadWeight(int to, Term term, int firstForm) {
        loader.load(to, forms, firstForm);
        for (int i = 1; i < term.labelled().length; i++) {
            loader.load(factor, forms, firstForm + i);
            space.multiply(to, factor, to, 1);
        }
        return firstForm + formCount(term);
    }

    private static int formCount(Term term) {
        return Math.max(1, term.labelled().length);
    }

    private int coordinate(int vectorNumber, int index) {
        return point.element(COORDINATE, (long) vectorNumber * order + index);
    }

    private int firstCoordinate(int vectorNumber) {
        return vectorNumber < job.sets().elementCount() ? 0 : shared;
    }

    private int endCoordinate(int vectorNumber) {
        return vectorNumber < job.sets().elementCount() ? shared : order;
    }
}

package narrowsieve.internal.pack.sieve;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.pack.Sets;

/**
 * Says which two elements of each set the matrix keeps distinct, and which need labels. Vector numbers below the element
 * count belong to elements. Higher ones belong to a set that has fewer than two projected elements, and use coordinates
 * that the elements' vectors do not.
 */
sealed interface Projection extends Serializable {
    /** A set's share of the matrix: its weight, times its labelled elements' forms, times an outer product. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Term(int set, int left, int right, int[] labelled) {
        Term labelling(int element) {
            int[] more = Arrays.copyOf(labelled, labelled.length + 1);
            more[labelled.length] = element;
            return new Term(set, left, right, more);
        }
    }

    /** Whether the matrix is alternating, and its Pfaffian is taken rather than its determinant. */
    boolean alternating();

    int order();

    int labels();

    List<Term> terms(Sets sets, Point point);

    /** Between them they hold every entry that elimination reads. */
    List<Submatrix> submatrices(Sets sets);

    /** The most terms that a set has. */
    int termsInASet();

    /** Everything that tells one projection from another. */
    int[] parameters();

    /** The first two dimensions give the rows and the columns. */
    record OfTuples(int p, int q) implements Projection {
        @Override
        public boolean alternating() {
            return false;
        }

        @Override
        public int order() {
            return p;
        }

        @Override
        public int labels() {
            return (int) Math.min(Integer.MAX_VALUE, (q - 2L) * p);
        }

        @Override
        public List<Term> terms(Sets sets, Point point) {
            List<Term> terms = new ArrayList<>();
            for (int index = 0; index < sets.size(); index++) {
                int[] tuple = sets.get(index);
                terms.add(new Term(index, tuple[0], tuple[1], Arrays.copyOfRange(tuple, 2, q)));
            }
            return terms;
        }

        @Override
        public List<Submatrix> submatrices(Sets sets) {
            double rows = Math.min(sets.size(), (double) sets.elementCount() / q);
            return List.of(new Submatrix(q - 2, 0, p, 0, p, false, sets.size(), rows));
        }

        @Override
        public int termsInASet() {
            return 1;
        }

        @Override
        public int[] parameters() {
            return new int[] {p, q};
        }
    }

    /**
     * Each trial projects a random choice of the elements, and finds the packings that have d of those.
     *
     * @param orMore whether it also finds those that have more. An element's vector then goes on into the sets' own
     *     coordinates, multiplied there by its label form. Each element beyond d lands in those, and takes the label that
     *     it would otherwise leave over.
     */
    record OfSets(int p, int q, int d, int projected, boolean orMore) implements Projection {
        private static final int DRAW = 7;

        @Override
        public boolean alternating() {
            return true;
        }

        @Override
        public int order() {
            return 2 * p;
        }

        @Override
        public int labels() {
            return q * p - d;
        }

        @Override
        public List<Term> terms(Sets sets, Point point) {
            int n = sets.elementCount();
            boolean[] isProjected = new boolean[n];
            for (int element = 0, wanted = projected; element < n; element++) {
                isProjected[element] = point.below(DRAW, element, n - element) < wanted;
                wanted -= isProjected[element] ? 1 : 0;
            }
            List<Term> terms = new ArrayList<>();
            int[] inside = new int[q];
            int[] outside = new int[q];
            for (int index = 0; index < sets.size(); index++) {
                int insideCount = 0;
                int outsideCount = 0;
                for (int element : sets.get(index)) {
                    if (isProjected[element]) {
                        inside[insideCount++] = element;
                    } else {
                        outside[outsideCount++] = element;
                    }
                }
                if (insideCount <= 2 && 2 - insideCount <= order() - d) {
                    // Elements are numbered as they first appear, so the lower is likelier to be shared with others.
                    Arrays.sort(inside, 0, insideCount);
                    int left = insideCount > 0 ? inside[0] : n + 2 * index;
                    int right = insideCount > 1 ? inside[1] : n + 2 * index + 1;
                    Term term = new Term(index, left, right, Arrays.copyOf(outside, outsideCount));
                    terms.add(term);
                    if (orMore) {
                        addOverflow(term, insideCount, terms);
                    }
                }
            }
            return terms;
        }

        /** The parts of a term's outer product in which one or both of its projected elements take a label. */
        private static void addOverflow(Term term, int insideCount, List<Term> terms) {
            if (insideCount == 1) {
                terms.add(term.labelling(term.left()));
            } else if (insideCount == 2) {
                Term swapped =
                        new Term(term.set(), /* left= */ term.right(), /* right= */ term.left(), term.labelled());
                terms.add(term.labelling(term.right()));
                terms.add(swapped.labelling(term.left()));
                terms.add(term.labelling(term.right()).labelling(term.left()));
            }
        }

        @Override
        public List<Submatrix> submatrices(Sets sets) {
            double in = (double) projected / sets.elementCount();
            double pairs = sets.size() * (q * (q - 1.0) / 2) * in * in * StrictMath.pow(1 - in, q - 2);
            double singles = sets.size() * (double) q * in * StrictMath.pow(1 - in, q - 1);
            double none = sets.size() * StrictMath.pow(1 - in, q);
            int own = order() - d;
            List<Submatrix> submatrices = new ArrayList<>();
            submatrices.add(new Submatrix(q - 2, 0, d, 0, d, true, pairs, Math.min(projected, pairs)));
            if (own >= 1) {
                double terms = singles + (orMore ? 2 * pairs : 0);
                submatrices.add(new Submatrix(q - 1, 0, d, d, own, false, terms, Math.min(projected, terms)));
            }
            if (own >= 2) {
                double overflow = orMore ? singles + pairs : 0;
                double leftVectors = none + Math.min(projected, overflow);
                submatrices.add(new Submatrix(q, d, own, d, own, true, none + overflow, leftVectors));
            }
            return submatrices;
        }

        @Override
        public int termsInASet() {
            return orMore ? 4 : 1;
        }

        @Override
        public int[] parameters() {
            return orMore ? new int[] {p, q, d, projected, 1} : new int[] {p, q, d, projected};
        }
    }
}

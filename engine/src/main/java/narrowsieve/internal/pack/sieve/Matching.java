package narrowsieve.internal.pack.sieve;

import java.util.List;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.pack.Sets;

/** Are there p disjoint tuples? */
record Matching(Sets sets, int p) implements Selection {
    static final String NAME = "matching-sieve";

    @Override
    public int setsToChoose() {
        return p;
    }

    @Override
    public List<Candidate<SelectionJob>> candidates(int fieldBits, long seed) {
        if (p > sets.size()) {
            return List.of();
        }
        int q = sets.get(0).length;
        double success = Candidate.successAtDegree(p + 3.0, fieldBits);
        return MatrixJob.variants(sets, new Projection.OfTuples(p, q), fieldBits, seed).stream()
                .map(job -> new Candidate<SelectionJob>(job, NAME, "p = " + p + ", q = " + q, 1, success))
                .toList();
    }

    @Override
    public Selection after(int chosen, int[] compatible) {
        return new Matching(sets.select(compatible), p - 1);
    }
}

package narrowsieve.internal.pack.sieve;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.pack.Sets;
import narrowsieve.simd.internal.Forms;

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
        double success = Math.max(Candidate.successAtDegree(p + 3.0, fieldBits), successIfPerfect(fieldBits));
        List<MatrixJob> whole = MatrixJob.variants(sets, new Projection.OfTuples(p, q), fieldBits, seed);
        List<SelectionJob> jobs = new ArrayList<>(whole);
        int corner = q == 3 && p <= Forms.MAX_LABELS ? CornerJob.largestCorner(p) : 0;
        if (corner > 0) {
            jobs.add(new CornerJob(whole.get(0), corner));
        }
        return jobs.stream()
                .map(job -> new Candidate<>(job, NAME, "p = " + p + ", q = " + q, 1, success))
                .toList();
    }

    @Override
    public Selection after(int chosen, int[] compatible) {
        return new Matching(sets.select(compatible), p - 1);
    }
}

package narrowsieve.internal.pack.sieve;

import narrowsieve.internal.driver.Job;

/** A sieve whose polynomial has one term for each solution, and is multilinear in one weight for each set. */
interface SelectionJob extends Job {
    /** The same job at the same points, with each set's weight multiplied by a field element. Zero removes the set. */
    SelectionJob scaled(int[] scales);

    @Override
    default int outputs() {
        return 1;
    }
}

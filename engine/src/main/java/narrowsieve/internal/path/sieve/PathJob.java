package narrowsieve.internal.path.sieve;

import narrowsieve.internal.driver.Job;

/** A path sieve. Output o is nonzero only if a path ends at vertex o modulo {@code walks().within(0)}. */
sealed interface PathJob extends Job permits PlainJob, NarrowJob {
    Walks walks();

    long seed();
}

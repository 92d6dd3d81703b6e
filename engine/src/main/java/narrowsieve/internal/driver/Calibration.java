package narrowsieve.internal.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.locks.LockSupport;
import narrowsieve.internal.run.Run;
import narrowsieve.simd.internal.KernelProbe;

/** Measures how this machine, as busy as it is now, compares with the cost model's. No choice may depend on it. */
final class Calibration {
    private static final int WINDOWS = 5;
    private static final long WINDOW_NANOS = 60_000_000;
    private static final int CALLS = 64;

    private Calibration() {}

    /** The time of some trials, from that of their main kernel on as many threads as they would have. */
    static double seconds(Job job, long trials, Run run) {
        Machine machine = Machine.warmed(run);
        Layout layout = KernelWarmUp.layout(job, trials, machine, run::checkStop);
        if (layout == null) {
            return Double.MAX_VALUE;
        }
        List<ForkJoinTask<Double>> helpers = new ArrayList<>();
        for (int helper = 1; helper < Math.min(layout.threads(), machine.cores()); helper++) {
            helpers.add(run.pool().submit(() -> productsPerNano(job, layout)));
        }
        DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
        rates.accept(productsPerNano(job, layout));
        // A helper that a busy pool held up did not run beside the others, and may never run.
        long deadline = System.nanoTime() + WINDOW_NANOS;
        for (ForkJoinTask<Double> helper : helpers) {
            while (!helper.isDone() && System.nanoTime() - deadline < 0) {
                LockSupport.parkNanos(WINDOW_NANOS / 100);
            }
            if (!helper.cancel(false)) {
                rates.accept(helper.join());
            }
        }
        double nanos = 1 / rates.getAverage();
        return layout.seconds() * nanos / Speed.probeNanos(job, layout.lanes(), machine.fuses(layout.lanes()));
    }

    /** The median of a few windows, since the JVM's own compilers are still busy in the first. */
    private static double productsPerNano(Job job, Layout layout) {
        KernelProbe probe = new KernelProbe(job.fieldBits(), layout.lanes(), KernelWarmUp.mainOperation(job));
        double[] rates = new double[WINDOWS];
        for (int window = 0; window < WINDOWS; window++) {
            long started = System.nanoTime();
            long products = 0;
            do {
                products += probe.run(CALLS);
            } while (System.nanoTime() - started < WINDOW_NANOS);
            rates[window] = (double) products / (double) (System.nanoTime() - started);
        }
        Arrays.sort(rates);
        return rates[WINDOWS / 2];
    }
}

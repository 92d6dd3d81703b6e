package narrowsieve.cli.output;

/** Words a stage's progress and the time it has left. */
final class ProgressBar {
    private static final int WIDTH = 30;

    /** The first seconds of a sieve are warm-up, and would spoil the estimate. */
    private static final double WARM_UP_SECONDS = 1.5;

    private String stage = "";
    private double started;
    private double baseTime;
    private double baseFraction;
    private double lastFraction;

    String line(String currentStage, double fraction, double now) {
        if (!currentStage.equals(stage)
                || fraction < lastFraction
                || Double.isNaN(fraction) != Double.isNaN(lastFraction)) {
            stage = currentStage;
            started = now;
            rebase(fraction, now);
        } else if (baseTime == started && now - started >= WARM_UP_SECONDS) {
            rebase(fraction, now);
        }
        lastFraction = fraction;
        if (Double.isNaN(fraction)) {
            return stage + ", " + coarse(now - started) + " so far";
        }
        int filled = (int) (fraction * WIDTH);
        String line =
                stage + " [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + (int) (100 * fraction) + "%";
        double gained = fraction - baseFraction;
        return gained > 0 ? line + ", " + coarse((now - baseTime) * (1 - fraction) / gained) + " left" : line;
    }

    private void rebase(double fraction, double now) {
        baseTime = now;
        baseFraction = fraction;
    }

    private static String coarse(double seconds) {
        return seconds < 100 ? Math.round(seconds) + " s" : Words.duration(seconds);
    }
}

package narrowsieve.internal.run;

/** Unwinds a run that met a limit or was cancelled. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public Stopped(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}

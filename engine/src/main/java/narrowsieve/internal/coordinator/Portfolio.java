package narrowsieve.internal.coordinator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;

/**
 * The table of methods for one part, in the order of their first turns. Each problem has one class that fills it in. A
 * row is left out unless it supports all the part's features, so a new constraint is never ignored by an old method.
 */
public final class Portfolio {
    final Set<? extends Enum<?>> features;
    final Run run;
    private final List<MethodRow> rows = new ArrayList<>();

    /** @param features what the part asks of its methods */
    public Portfolio(Set<? extends Enum<?>> features, Run run) {
        this.features = features;
        this.run = run;
    }

    /**
     * Adds a row, for the caller to fill in.
     *
     * @param name one of {@link MethodNames}: what a result calls the method, and which forced method includes it
     * @param description a few words for a plan
     */
    public MethodRow add(String id, String name, String description) {
        MethodRow row = new MethodRow(this, id, name, description);
        rows.add(row);
        return row;
    }

    /** Adds a sieve's row. Once its delay is over, a sieve works out its own time and memory. */
    public MethodRow addSieve(SieveMethod sieve) {
        MethodRow row = add(MethodNames.SIEVE, MethodNames.SIEVE, "the sieve");
        row.sieve = sieve;
        return row;
    }

    /** Whether the run's options let methods of this name work. */
    public boolean allows(String name) {
        return switch (run.options().method()) {
            case AUTO -> true;
            case SEARCH -> name.equals(MethodNames.SEARCH) || name.equals(MethodNames.REDUCTION);
            case WIDTH -> name.equals(MethodNames.WIDTH);
            case CUTS -> name.equals(MethodNames.CUTS);
            case SIEVE, NARROW, PLAIN -> name.equals(MethodNames.SIEVE);
        };
    }

    public List<MethodRow> chosen() {
        List<MethodRow> chosen = new ArrayList<>();
        for (MethodRow row : rows) {
            if (row.isChosen()) {
                chosen.add(row);
            }
        }
        return chosen;
    }
}

package narrowsieve.cli.pipeline;

import java.util.Locale;

/** What a command takes a file for. */
public enum InputKind {
    GRAPH,
    TUPLES,
    SETS;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

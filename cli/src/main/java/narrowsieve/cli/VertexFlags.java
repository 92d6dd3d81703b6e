package narrowsieve.cli;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.formats.InputException;
import picocli.CommandLine.Option;

/** The flags that name vertices, each with its twin for a list. */
final class VertexFlags {
    private static final String LIST = "The same for each name in a file, which has one a line.";

    private VertexFlags() {}

    static final class From {
        @Option(
                names = "--from",
                paramLabel = "V",
                order = SolveCommand.QUESTION,
                parameterConsumer = VertexName.class,
                description = "A path's first vertex. If it is repeated, any one of them.")
        private List<String> names = List.of();

        @Option(names = "--from-list", paramLabel = "FILE", order = SolveCommand.QUESTION, description = LIST)
        private List<String> lists = new ArrayList<>();

        VertexChoice read(SolveCommand command) throws InputException {
            return command.vertices(names, lists);
        }
    }

    static final class To {
        @Option(
                names = "--to",
                paramLabel = "V",
                order = SolveCommand.QUESTION,
                parameterConsumer = VertexName.class,
                description = "The last vertex. If it is repeated, any one of them.")
        private List<String> names = List.of();

        @Option(names = "--to-list", paramLabel = "FILE", order = SolveCommand.QUESTION, description = LIST)
        private List<String> lists = new ArrayList<>();

        VertexChoice read(SolveCommand command) throws InputException {
            return command.vertices(names, lists);
        }
    }

    static final class Through {
        @Option(
                names = "--through",
                paramLabel = "V",
                order = SolveCommand.QUESTION,
                parameterConsumer = VertexName.class,
                description = "A vertex to pass. Repeat it for several, which may come in any order.")
        private List<String> names = List.of();

        @Option(names = "--through-list", paramLabel = "FILE", order = SolveCommand.QUESTION, description = LIST)
        private List<String> lists = new ArrayList<>();

        VertexChoice read(SolveCommand command) throws InputException {
            return command.vertices(names, lists);
        }
    }

    static final class Avoid {
        @Option(
                names = "--avoid",
                paramLabel = "V",
                order = SolveCommand.QUESTION,
                parameterConsumer = VertexName.class,
                description = "A vertex to keep away from. Repeat it for several.")
        private List<String> names = List.of();

        @Option(names = "--avoid-list", paramLabel = "FILE", order = SolveCommand.QUESTION, description = LIST)
        private List<String> lists = new ArrayList<>();

        VertexChoice read(SolveCommand command) throws InputException {
            return command.vertices(names, lists);
        }
    }
}

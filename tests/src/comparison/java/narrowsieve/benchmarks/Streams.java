package narrowsieve.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Races on streams of small graphs, against C programs. The results must agree. */
final class Streams {
    private static final Path OUTPUT = Instances.WORK.resolve("stream-output");
    private static final double TOO_LONG_TO_REPEAT = 60;
    private static final String ORDER_10 = "geng -c 10";
    private static final String HAMILTONIAN = "cycle --hamiltonian";

    /** Shell commands that bring an output to a form that can be compared: a sorted list of counts, or a checksum. */
    private static final String OUR_COUNTS = "awk '$2 == \"yes\" { print $4 }' | sort -n";

    private static final String PEERS_COUNTS = "awk '/graphs ?: / && $NF != 0 { print $1 }' | sort -n";
    private static final String CHECKSUM = "cksum";

    private static final List<Race> RACES = List.of(
            new Race(
                    ORDER_10,
                    HAMILTONIAN + " --tally",
                    "hamiltonicityChecker",
                    "awk '$2 == \"no\" { print $4 }'",
                    "grep -c '^I'"),
            Race.ofTallies(ORDER_10, "cycle --longest", "circumferenceChecker"),
            Race.ofTallies(ORDER_10, "path --longest", "circumferenceChecker -l"),
            Race.ofTallies(ORDER_10, "color", "countg --NN"),
            Race.withCubhamg("genrang -r3 -S1 40 1000000"),
            Race.withCubhamg("genrang -r3 -S1 100 200000"),
            Race.withCubhamg("hard/snarks/snarks30.g6"),
            Race.withCubhamg("hard/snarks/snarks36.g6"),
            Race.ofTallies("hard/snarks/snarks30.g6", "color", "countg --NN"),
            Race.ofTallies("hard/snarks/snarks36.g6", "color", "countg --NN"));

    private Streams() {}

    /** The stream is a command of nauty's, or a public file. */
    private record Race(String stream, String question, String peer, String ourDigest, String peersDigest) {
        static Race ofTallies(String stream, String question, String peer) {
            return new Race(stream, question + " --tally", peer, OUR_COUNTS, PEERS_COUNTS);
        }

        static Race withCubhamg(String stream) {
            return new Race(stream, HAMILTONIAN + " --keep no", "cubhamg", CHECKSUM, "grep -v '^>' | " + CHECKSUM);
        }
    }

    static void print(Settings settings) {
        Table.start("Streams, against C", "Stream", "Question", "Seconds", "C program", "Seconds", "Speed-up");
        for (Race race : RACES) {
            String name = race.peer().split(" ", -1)[0];
            Optional<String> peer = settings.peer(name);
            Optional<Path> file = peer.isPresent() && settings.wants(race.stream() + " " + race.question())
                    ? file(race.stream(), settings)
                    : Optional.empty();
            if (file.isPresent()) {
                Entrant ours = new Entrant(Program.CURRENT.launcher(), race.question() + " -q -", race.ourDigest());
                Entrant theirs = new Entrant(peer.get(), race.peer().substring(name.length()), race.peersDigest());
                double[] seconds = race(file.get(), settings, ours, theirs);
                Table.row(
                        shown(race.stream()),
                        "`" + race.question() + "`",
                        seconds[0],
                        "`" + race.peer() + "`",
                        seconds[1],
                        seconds[1] / seconds[0]);
            }
        }
    }

    private record Entrant(String program, String arguments, String digest) {
        double seconds(Path stream) {
            return shell(
                            "\"$0\" " + arguments + " <\"$1\" >\"$2\" 2>\"$2.err\"",
                            program,
                            stream.toString(),
                            OUTPUT.toString())
                    .seconds();
        }

        String lastResult() {
            return shell("cat \"$0\" \"$0.err\" | " + digest, OUTPUT.toString()).out();
        }
    }

    /** The two take turns, so that a slow spell of the machine falls on both. Returns their median times. */
    private static double[] race(Path stream, Settings settings, Entrant ours, Entrant theirs) {
        double[][] seconds = new double[2][settings.choose(5, 1)];
        for (int round = 0; round < seconds[0].length; round++) {
            seconds[0][round] = ours.seconds(stream);
            String result = ours.lastResult();
            if (seconds[1][0] > TOO_LONG_TO_REPEAT) {
                seconds[1][round] = seconds[1][0];
                continue;
            }
            seconds[1][round] = theirs.seconds(stream);
            if (result.isBlank() || !result.equals(theirs.lastResult())) {
                throw new IllegalStateException(ours + " and " + theirs + " disagree on " + stream);
            }
        }
        return new double[] {Table.median(seconds[0]), Table.median(seconds[1])};
    }

    private static Optional<Path> file(String stream, Settings settings) {
        if (!stream.contains(" ")) {
            return settings.data().map(folder -> folder.resolve(stream));
        }
        Path file = Instances.WORK.resolve(stream.replace(' ', '_'));
        if (Files.notExists(file)) {
            String command = "nauty-" + stream.replaceFirst(" ", " -q ");
            shell(
                    "mkdir -p \"$1\" && " + command + " >\"$0.part\" && mv \"$0.part\" \"$0\"",
                    file.toString(),
                    Instances.WORK.toString());
        }
        return Optional.of(file);
    }

    private static String shown(String stream) {
        return stream.contains(" ")
                ? "`" + stream + "`"
                : Path.of(stream).getFileName().toString();
    }

    private static Timing shell(String script, String... arguments) {
        return Timing.of(Stream.concat(Stream.of("sh", "-c", script), Stream.of(arguments))
                        .toList())
                .requireExit(0);
    }
}

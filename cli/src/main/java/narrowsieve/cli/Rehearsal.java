package narrowsieve.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import narrowsieve.cli.pipeline.ExitCode;

/**
 * Loads what short runs need, for the class archive that lib/archive-classes makes. Any class can be loaded by name, but
 * a lambda is archived only once it has been reached, so each method is also run on a small instance.
 */
final class Rehearsal {
    private Rehearsal() {}

    /** A command that reads its input from standard input. */
    record Step(String command, String input) {
        /** Returns what was written to standard error if the command failed, and else nothing. */
        String run() {
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            Environment environment = new Environment(
                    new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                    OutputStream.nullOutputStream(),
                    err,
                    false,
                    () -> false,
                    UnaryOperator.identity());
            int exitCode = RootCommand.execute(environment, (command + " - --seed 1").split(" ", -1));
            return exitCode == ExitCode.ANSWERED ? "" : command + ": " + err.toString(StandardCharsets.UTF_8) + "\n";
        }
    }

    public static void main(String[] arguments) throws IOException {
        new VectorModule().run();
        steps().forEach(step -> System.err.print(step.run()));
        loadEveryClass();
        Main.main(new String[] {"info"});
    }

    static List<Step> steps() {
        String graph = petersen("p edge 10 15\n", "e ", " ");
        String table = petersen("source,target,weight\n", "", ",");
        String triples = additionTable();
        List<Step> steps = new ArrayList<>();
        for (String command : List.of(
                "path -k 6 --method sieve",
                "path -k 6 --method narrow --json",
                "path --longest --from 1 --to 2 --json",
                "path --longest --method width",
                "path --longest --method cuts",
                "path --from 1 --to 2 --count --json",
                "cycle --longest --json",
                "cycle --hamiltonian",
                "cycle --longest --method cuts",
                "color --json",
                "pack --pattern p3 --max")) {
            steps.add(new Step(command, graph));
        }
        steps.add(new Step("path -k 6 --lightest --json", table));
        steps.add(new Step("cycle --heaviest --directed", table));
        steps.add(new Step("path -k 3..4 --lightest --product --top 3 --json", table));
        steps.add(new Step("path --longest --directed", petersen("", "v", " v").replaceAll(" v(\\d+) v\\d+", " v$1")));
        for (String command : List.of(
                "color",
                "color --json",
                "color --tally --json",
                "cycle --longest",
                "cycle --hamiltonian --json",
                "path --longest --tally",
                "cycle --hamiltonian --keep no,..3")) {
            steps.add(new Step(command, "IheA@GUAo\n:Bd\n" + "Dhc\n".repeat(100)));
        }
        steps.add(new Step("match -p 4 --weight cost --lightest", triples));
        steps.add(new Step("match --max --lightest --json", triples));
        steps.add(new Step("match -p 4 --columns 1,2,3 --method sieve", triples));
        steps.add(new Step("match -p 3 --columns 1,2,3 --count", triples));
        String columns = "4 6\n3 2 1 2\n4 2 2 3\n5 2 3 4\n2 2 1 4\n9 2 1 3\n1 2 2 4\n";
        steps.add(new Step("pack --exact-cover --lightest --format orlib-columns", columns));
        steps.add(new Step("pack --heaviest --method cuts --format orlib-columns", columns));
        steps.add(new Step("pack --exact-cover --count", "a b c | d\na b\nb c d\nc\na d\n"));
        return steps;
    }

    /** No reduction settles a question about the Petersen graph. Each line has an edge's ends and a weight. */
    private static String petersen(String head, String lead, String gap) {
        StringBuilder text = new StringBuilder(head);
        for (int i = 0; i < 5; i++) {
            for (int[] edge : new int[][] {{i, (i + 1) % 5}, {i, i + 5}, {i + 5, (i + 2) % 5 + 5}}) {
                text.append(lead + (edge[0] + 1) + gap + (edge[1] + 1) + gap + (edge[0] * edge[1] % 7 + 1) + "\n");
            }
        }
        return text.toString();
    }

    private static String additionTable() {
        StringBuilder text = new StringBuilder("first,second,third,cost\n");
        for (int i = 0; i < 16; i++) {
            text.append("a" + i / 4 + ",b" + i % 4 + ",c" + (i / 4 + i) % 4 + "," + i * i % 7 + "\n");
        }
        return text.toString();
    }

    private static void loadEveryClass() throws IOException {
        try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
            for (String entry : jar.stream().map(JarEntry::getName).toList()) {
                if (entry.startsWith("narrowsieve/") && entry.endsWith(".class")) {
                    load(entry.substring(0, entry.length() - ".class".length()).replace('/', '.'));
                }
            }
        }
    }

    private static void load(String name) {
        try {
            Class.forName(name, false, Rehearsal.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            // The vector kernels need a module that this JVM may lack.
        }
    }
}

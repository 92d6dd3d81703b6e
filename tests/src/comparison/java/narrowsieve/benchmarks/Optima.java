package narrowsieve.benchmarks;

import static narrowsieve.benchmarks.Case.always;
import static narrowsieve.benchmarks.Case.inFull;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Optimisations beside CP-SAT and HiGHS. A peer's best solution is checked against our bound, and ours against its. */
final class Optima {
    private static final String PATH = "path --longest";
    private static final String CYCLE = "cycle --longest";
    private static final String TOUR = "cycle --hamiltonian --lightest";
    private static final String COVER = "pack --exact-cover --lightest";
    private static final String PACKING = "pack --heaviest";
    private static final String ASSIGNMENT = "match --max --lightest";

    private static final List<Case> LONGEST = List.of(
            always("mtx/karate.mtx", PATH),
            always("pajek/dolphins.net", PATH),
            always("sif/galFiltered.sif", PATH),
            always("csv/quaker-edges.csv", PATH),
            always("csv/crisis-edges.csv", PATH),
            always("dimacs/anna.col", PATH),
            always("edgelist/hartford_drug.edgelist", PATH),
            always("edgelist/C-elegans-frontal.txt", PATH),
            always("gml/celegansneural.gml", PATH),
            always("metis/test.mgraph", PATH),
            always("pajek/USAir97.net", PATH),
            always("dimacs/homer.col", PATH),
            always("dimacs/maze_one.dimacs", PATH),
            inFull("hard/longest/maze_two.dimacs", PATH),
            inFull("hard/longest/maze_three.dimacs", PATH),
            always("edgelist/as20graph.txt", PATH),
            inFull("divisors 100", PATH),
            always("divisors 200", PATH),
            always("maze 20 30 1", PATH),
            inFull("maze 30 25 2", PATH),
            always("social 300 1", PATH),
            inFull("social 1000 2", PATH),
            always("follows 300 1", PATH),
            inFull("follows 1000 2", PATH),
            inFull("pajek/dolphins.net", CYCLE),
            always("dimacs/anna.col", CYCLE),
            always("edgelist/C-elegans-frontal.txt", CYCLE),
            always("pajek/USAir97.net", CYCLE),
            inFull("divisors 200", CYCLE),
            inFull("maze 20 30 1", CYCLE),
            always("social 300 1", CYCLE),
            inFull("follows 300 1", CYCLE));

    private static final List<Case> WEIGHTS = List.of(
            inFull("orlib/sppnw41.txt", COVER),
            always("hard/orlib/sppnw08.txt", COVER),
            always("hard/orlib/sppnw11.txt", COVER),
            always("hard/orlib/sppnw06.txt", COVER),
            inFull("hard/orlib/sppnw13.txt", COVER),
            always("hard/orlib/sppnw18.txt", COVER),
            inFull("hard/orlib/sppnw03.txt", COVER),
            always("hard/orlib/sppaa02.txt", COVER),
            always("hard/orlib/sppaa03.txt", COVER),
            always("hard/delorme/pb_100rnd0100.dat", PACKING),
            always("hard/delorme/pb_200rnd0900.dat", PACKING),
            always("hard/delorme/pb_200rnd1500.dat", PACKING),
            always("hard/delorme/pb_500rnd0900.dat", PACKING),
            always("hard/delorme/pb_200rnd0100.dat", PACKING),
            inFull("hard/delorme/pb_200rnd0300.dat", PACKING),
            inFull("hard/delorme/pb_500rnd1500.dat", PACKING),
            always("hard/delorme/pb_1000rnd0700.dat", PACKING),
            inFull("hard/balas/n14-1.csv", ASSIGNMENT),
            always("hard/balas/n14-4.csv", ASSIGNMENT),
            always("hard/balas/n20-1.csv", ASSIGNMENT),
            inFull("hard/balas/n20-4.csv", ASSIGNMENT),
            inFull("hard/balas/n26-1.csv", ASSIGNMENT),
            always("hard/balas/n26-4.csv", ASSIGNMENT),
            always("assignment 18 1", ASSIGNMENT),
            inFull("assignment 24 2", ASSIGNMENT));

    private static final List<Case> PROOFS = List.of(
            always("hard/tsplib/kroA200.tsp", TOUR),
            always("hard/tsplib/lin318.tsp", TOUR),
            always("hard/tsplib/pcb442.tsp", TOUR),
            always("hard/orlib/sppaa01.txt", COVER),
            always("hard/delorme/pb_500rnd0700.dat", PACKING),
            always("hard/kidney/00036-00000191.wmd", "pack --pattern cycle:2..3 --heaviest"),
            always("hard/networks/euroroad.col", PATH),
            always("hard/networks/case2383wp.col", CYCLE),
            always("hard/networks/uspowergrid.col", PATH));

    private Optima() {}

    /** What one solver reached. A missing solution or bound is NaN, and no proof counts as the whole limit. */
    private record Outcome(boolean proved, double best, double bound, double seconds) {
        static Outcome of(Timing timing, String question, int limit) {
            JsonObject json = timing.requireNoFailure().json();
            return new Outcome(
                    timing.answered(),
                    field(json, CpSat.objective(question)),
                    field(json, "bound"),
                    timing.answered() ? timing.seconds() : limit);
        }

        private static double field(JsonObject json, String name) {
            return json.has(name) ? json.get(name).getAsDouble() : Double.NaN;
        }

        boolean contradicts(Outcome other, boolean minimises) {
            boolean provedNone = proved && Double.isNaN(best);
            return provedNone ? !Double.isNaN(other.best) : minimises ? other.best < bound : other.best > bound;
        }

        List<Object> cells() {
            String value = Double.isNaN(best) ? "none" : Long.toString(Math.round(best));
            return proved
                    ? List.of(value, seconds)
                    : List.of(Double.isNaN(bound) ? value : value + " (" + Math.round(bound) + ")", "no proof");
        }
    }

    private record Pair(Outcome ours, Outcome theirs) {}

    /** Its result is empty if it has no model for the question. */
    private interface Peer {
        Optional<Timing> ask(Path file, String question, int limit);
    }

    static void longest(Settings settings) {
        compare(
                "Longest paths and cycles",
                LONGEST,
                Map.of("CP-SAT", Optima::cpSat),
                settings.choose(20, 10),
                settings);
    }

    static void weights(Settings settings) {
        Map<String, Peer> peers = new TreeMap<>(highs(settings));
        peers.put("CP-SAT", Optima::cpSat);
        compare("Weights", WEIGHTS, peers, settings.choose(20, 10), settings);
    }

    static void proofs(Settings settings) {
        compare("Long proofs", PROOFS, highs(settings), 60, settings);
    }

    /** Only its solving is timed, since most of its users do not start a JVM. */
    private static Optional<Timing> cpSat(Path file, String question, int limit) {
        Timing timing = CpSat.ask(file, question, limit);
        return Optional.of(new Timing(Outcome.field(timing.json(), "seconds"), timing.exitCode(), timing.out()));
    }

    private static Map<String, Peer> highs(Settings settings) {
        return settings.peer("highs")
                .map(highs -> Map.<String, Peer>of(
                        "HiGHS",
                        (file, question, limit) ->
                                WeightedChoices.of(file, question).map(program -> Highs.ask(highs, program, limit))))
                .orElse(Map.of());
    }

    private static void compare(String title, List<Case> cases, Map<String, Peer> peers, int limit, Settings settings) {
        List<String> headings = new ArrayList<>(List.of("Instance", "Question", "Best (bound)", "Seconds"));
        peers.keySet().forEach(name -> headings.addAll(List.of(name, "Seconds")));
        Table.start(title, headings.toArray(String[]::new));
        Map<String, List<Pair>> pairs = new TreeMap<>();
        for (Case row : settings.select(cases)) {
            Path file = settings.file(row);
            Outcome ours = Outcome.of(Program.CURRENT.ask(file, row.question(), limit), row.question(), limit);
            List<Object> cells = new ArrayList<>(List.of(row.name(), row.quotedQuestion()));
            cells.addAll(ours.cells());
            peers.forEach((name, peer) -> {
                Optional<Outcome> theirs =
                        peer.ask(file, row.question(), limit).map(timing -> Outcome.of(timing, row.question(), limit));
                theirs.ifPresent(outcome ->
                        pairs.computeIfAbsent(name, key -> new ArrayList<>()).add(agreeing(row, ours, outcome)));
                cells.addAll(theirs.map(Outcome::cells).orElse(List.of("", "")));
            });
            Table.row(cells.toArray());
        }
        pairs.forEach((name, results) -> summarise(name, results, limit));
    }

    private static Pair agreeing(Case row, Outcome ours, Outcome theirs) {
        boolean minimises = row.question().contains("--lightest");
        if (ours.contradicts(theirs, minimises) || theirs.contradicts(ours, minimises)) {
            throw new IllegalStateException("the solvers disagree on " + row + ": " + ours + ", " + theirs);
        }
        return new Pair(ours, theirs);
    }

    private static void summarise(String peer, List<Pair> pairs, int limit) {
        Table.note("With " + limit + " s each, both prove "
                + count(pairs, pair -> pair.ours.proved && pair.theirs.proved) + " of these " + pairs.size()
                + " optima, only narrowsieve " + count(pairs, pair -> pair.ours.proved && !pair.theirs.proved)
                + ", and only " + peer + " " + count(pairs, pair -> !pair.ours.proved && pair.theirs.proved) + ".");
        pairs.stream()
                .filter(pair -> pair.theirs.proved)
                .mapToDouble(pair -> Math.log(pair.ours.seconds / pair.theirs.seconds))
                .average()
                .ifPresent(mean -> System.out.println("On those that " + peer + " proves, narrowsieve takes "
                        + Table.number(Math.exp(mean)) + " times as long, in the geometric mean."));
    }

    private static long count(List<Pair> pairs, Predicate<Pair> test) {
        return pairs.stream().filter(test).count();
    }
}

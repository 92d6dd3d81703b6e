package narrowsieve.internal.coordinator;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import narrowsieve.Options;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Pace;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.SieveVerdict;

/** Scripted questions and methods for the coordinator. A witness scores its length. */
final class Scripts {
    static final double ERROR = 0.01;
    static final Pace PACE = new Pace(100, 1000, 0, 1, 0.25);

    private Scripts() {}

    record Scripted(Target target, BiConsumer<Agenda, Run> posing) implements Question {
        @Override
        public void pose(Agenda agenda, Run run) {
            posing.accept(agenda, run);
        }

        @Override
        public List<Part> partsToEnumerate(Purpose purpose, long floor, Run run) {
            return List.of(part(Scores.UNBOUNDED, run));
        }

        @Override
        public SievePlan plan(Run run) {
            throw new UnsupportedOperationException();
        }

        @Override
        public long score(int[] witness) {
            return witness.length;
        }

        @Override
        public int size(long score, int[] witness) {
            return (int) score;
        }

        @Override
        public String wording() {
            return "scripted";
        }

        @Override
        public long inputFingerprint() {
            return 0;
        }
    }

    /** A method that uses up each turn. */
    static Subsolver method(Consumer<Turn> script) {
        return turn -> {
            script.accept(turn);
            turn.budget().spend(turn.budget().remaining());
        };
    }

    static MethodRow add(Portfolio table, String id, Subsolver method) {
        return method instanceof SieveMethod sieve
                ? table.addSieve(sieve)
                : table.add(id, MethodNames.SEARCH, id).start(turn -> method);
    }

    static Part part(long bound, Run run, Subsolver... methods) {
        return filled(bound, run, table -> Stream.of(methods).forEach(method -> add(table, "scripted", method)));
    }

    static Part filled(long bound, Run run, Consumer<Portfolio> rows) {
        return Part.of(bound, () -> {
            Portfolio table = new Portfolio(Set.of(), run);
            rows.accept(table);
            return table;
        });
    }

    /** A plan that takes a millisecond and so many bytes. */
    static SievePlan plan(double error, long bytes, Supplier<SieveVerdict> decision) {
        return new SievePlan() {
            @Override
            public Estimate estimate() {
                return new Estimate("sieve", "", 0, 0, 1, error, bytes, 1e-3, null);
            }

            @Override
            public SieveVerdict decide(boolean withWitness) {
                return decision.get().withRisk(error);
            }
        };
    }

    static Outcome solve(Target target, int threads, Coordinator.Observer observer, BiConsumer<Agenda, Run> posing) {
        try (Run run =
                new Run(Options.defaults().withSeed(1).withThreads(threads).withError(ERROR))) {
            return Coordinator.solve(new Scripted(target, posing), null, observer, run.at(PACE));
        }
    }
}

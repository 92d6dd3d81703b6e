package narrowsieve.internal.coordinator;

import static narrowsieve.internal.coordinator.Scripts.add;
import static narrowsieve.internal.coordinator.Scripts.filled;
import static narrowsieve.internal.coordinator.Scripts.method;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import narrowsieve.Options;
import narrowsieve.internal.driver.UnreachablePlan;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SieveVerdict;
import org.junit.jupiter.api.Test;

/** How time and memory are divided among scripted methods. */
class SchedulingTest {
    private static final long MEMORY = 1_000_000;
    private static final long STEPS = 1_000_000;

    private enum Feature {
        OLD,
        NEW
    }

    private final Map<String, Long> seen = new ConcurrentHashMap<>();

    /** Runs one part, which a last method closes after a million steps. */
    private static Outcome solve(int threads, BiConsumer<Portfolio, Run> rows) {
        try (Run run =
                new Run(Options.defaults().withSeed(1).withThreads(threads).withMaxMemory(MEMORY)).at(Scripts.PACE)) {
            return Coordinator.solve(
                    new Scripts.Scripted(
                            Target.OPTIMUM,
                            (agenda, same) -> agenda.leave(filled(9, run, table -> {
                                rows.accept(table, run);
                                add(table, "closer", Turn::exhausted).delay(STEPS);
                            }))),
                    run);
        }
    }

    private Subsolver spender(String id, long overrun) {
        return turn -> {
            turn.budget().spend(turn.budget().remaining() + overrun);
            seen.merge(id, turn.budget().spent(), Long::sum);
        };
    }

    /** Keeps its latest grant, and holds so many bytes. */
    private Subsolver holder(String id, long bytes) {
        return method(turn -> {
            seen.put(id, turn.state().memoryBytes());
            turn.holds(bytes);
        });
    }

    private void assertRatio(double expected, String one, String other) {
        assertEquals(expected, (double) seen.get(one) / seen.get(other), 0.05 * expected);
    }

    @Test
    void timeGoesByTheSharesAndAnOverrunIsPaidBack() {
        solve(1, (table, run) -> {
            add(table, "usual", spender("usual", 0));
            add(table, "large", spender("large", 0)).share(4);
            add(table, "small", spender("small", 0)).share(record -> 0.5);
            add(table, "greedy", spender("greedy", 3000));
            add(table, "resting", spender("resting", 0)).share(record -> 0);
        });
        assertRatio(4, "large", "usual");
        assertRatio(0.5, "small", "usual");
        assertRatio(1, "greedy", "usual");
        assertFalse(seen.containsKey("resting"));
    }

    @Test
    void aShareIsCutToWhatKeepsEveryThreadBusy() {
        solve(2, (table, run) -> {
            add(table, "large", spender("large", 0)).share(8);
            add(table, "one", spender("one", 0));
            add(table, "other", spender("other", 0));
        });
        assertRatio(2, "large", "one");
    }

    @Test
    void aDelayHoldsOnlyWhileAnotherMethodCanWork() {
        solve(1, (table, run) -> {
            add(table, "early", method(turn -> {
                if (turn.state().steps() > 20_000) {
                    turn.retire();
                }
            }));
            add(table, "soon", turn -> {
                        seen.put("soon", turn.state().steps());
                        turn.retire();
                    })
                    .delay(10_000);
            add(table, "late", turn -> {
                        seen.put("late", turn.state().steps());
                        turn.retire();
                    })
                    .delay(900_000);
        });
        assertEquals(10_500, seen.get("soon"), 500);
        assertEquals(21_500, seen.get("late"), 1500);
    }

    @Test
    void aMethodKeepsWhatItHoldsAndSharesWhatIsFree() {
        solve(1, (table, run) -> {
            add(table, "tables", holder("tables", 100_000)).memory(MemoryUse.TABLES, 50_000);
            add(table, "cache", holder("cache", 0)).memory(MemoryUse.CACHE, 0);
            add(table, "none", holder("none", 0)).memory(MemoryUse.NONE, 50_000);
        });
        assertEquals(Map.of("tables", 800_000L, "cache", 100_000L, "none", 0L), seen);
    }

    @Test
    void memoryThatOneGivesUpGoesToTheOthers() {
        solve(1, (table, run) -> {
            add(table, "tables", method(turn -> {
                        turn.holds(600_000);
                        if (turn.state().steps() > 50_000) {
                            turn.giveUp("too wide");
                        }
                    }))
                    .memory(MemoryUse.TABLES, 0);
            add(table, "program", method(turn -> {
                        seen.putIfAbsent("first turn", turn.state().steps());
                        seen.put("program", turn.state().memoryBytes());
                    }))
                    .needs(MemoryUse.CACHE, 700_000);
        });
        assertTrue(seen.get("first turn") > 50_000);
        assertEquals(300_000, seen.get("program"));
    }

    @Test
    void methodsThatTakeAllTheyAreGrantedStayWithinTheLimit() {
        solve(1, (table, run) -> {
            for (String id : List.of("a", "b", "c", "d")) {
                add(table, id, method(turn -> {
                            turn.holds(turn.state().memoryBytes());
                            seen.put(id, turn.state().memoryBytes());
                        }))
                        .memory(id.equals("a") ? MemoryUse.TABLES : MemoryUse.CACHE, 0);
            }
        });
        assertEquals(
                (double) MEMORY,
                seen.values().stream().mapToDouble(bytes -> bytes).sum(),
                MEMORY / 100.0);
    }

    @Test
    void aSieveGetsWhatIsFreeAndTheLargestHolderMakesRoom() {
        solve(1, (table, run) -> {
            for (long bytes : new long[] {500_000, 200_000}) {
                table.add("holder", MethodNames.SEARCH, "")
                        .memory(MemoryUse.TABLES, 0)
                        .start(turn -> {
                            seen.merge("starts with " + bytes, 1L, Long::sum);
                            return method(each -> each.holds(bytes));
                        });
            }
            table.addSieve(SieveMethod.monotone(
                    (score, error) -> score > 1
                            ? new UnreachablePlan("sieve", 99)
                            : Scripts.plan(error, 150_000, () -> {
                                seen.put("sieve", run.memoryLimit());
                                return SieveVerdict.yes(1, new int[1], "sieve");
                            }),
                    1,
                    run));
        });
        assertEquals(Map.of("sieve", 800_000L, "starts with 500000", 2L, "starts with 200000", 1L), seen);
    }

    @Test
    void aMethodIsGivenOnlyWhatItSupports() {
        Run run = Solo.run(1).without(Set.of("off"));
        Portfolio table = new Portfolio(EnumSet.allOf(Feature.class), run);
        add(table, "silent", Turn::exhausted);
        add(table, "old", Turn::exhausted).supports(EnumSet.of(Feature.OLD));
        add(table, "off", Turn::exhausted).supports(EnumSet.allOf(Feature.class));
        add(table, "new", Turn::exhausted).supports(EnumSet.allOf(Feature.class));
        assertEquals(List.of("new"), table.chosen().stream().map(MethodRow::id).toList());
    }
}

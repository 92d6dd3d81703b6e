package narrowsieve.cli.output;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import narrowsieve.Answer;
import narrowsieve.MethodStatistics;
import narrowsieve.Plan;
import narrowsieve.Result;
import org.jspecify.annotations.Nullable;

/**
 * A line with the answer, and then the witness.
 *
 * @param namesPlace whether the line starts with the instance's place
 * @param byColor whether a colouring has a line for each colour, rather than for each edge
 * @param withStats whether a row for each method follows
 * @param weighsLists whether each line of a list starts with its weight, since those may differ
 */
public record TextReport(boolean namesPlace, boolean byColor, boolean withStats, boolean weighsLists)
        implements Report {
    @Override
    public String result(Reported solved) {
        Result<?> result = solved.result();
        StringBuilder text = start(solved.place()).append(Words.answer(result.answer()));
        String separator = ": ";
        for (String clause : clauses(solved)) {
            text.append(separator).append(clause);
            separator = "; ";
        }
        text.append(" (").append(result.method());
        result.errorBound()
                .ifPresent(bound -> text.append(bound == 0 ? ", proved" : ", error bound " + Words.bound(bound)));
        text.append(", seed ")
                .append(result.seed())
                .append(", ")
                .append(Words.duration(solved.seconds()))
                .append(")\n");
        Witness witness = solved.witness();
        if (witness != null && result.count().isEmpty()) {
            WitnessText.appendLines(witness, solved.rows().labels(), byColor, text);
        }
        if (withStats) {
            appendStats(result.statistics(), text);
        }
        return text.toString();
    }

    private static void appendStats(List<MethodStatistics> rows, StringBuilder text) {
        String format = "%-18s %8s %10s %12s %10s %8s  %s";
        text.append(String.format(
                        Locale.ROOT,
                        format,
                        "method",
                        "turns",
                        "time",
                        "peak memory",
                        "solutions",
                        "bounds",
                        "settled"))
                .append('\n');
        for (MethodStatistics row : rows) {
            text.append(String.format(
                                    Locale.ROOT,
                                    format,
                                    row.method(),
                                    row.turns(),
                                    Words.duration(row.time().toNanos() / 1e9),
                                    row.peakBytes() == 0 ? "-" : Words.bytes(row.peakBytes()),
                                    row.solutions(),
                                    row.bounds(),
                                    row.settled() ? "yes" : "")
                            .stripTrailing())
                    .append('\n');
        }
    }

    @Override
    public Template template(Reported example) {
        String text = result(example);
        int afterLine = start(example.place()).length() - ": ".length();
        Witness witness = example.witness();
        return new Template(
                text.substring(0, afterLine - "1".length()),
                text.substring(afterLine, text.indexOf('\n', afterLine) + 1),
                "",
                true,
                witness == null ? Template.Filler.NOTHING : WitnessText.filler(witness, byColor));
    }

    @Override
    public String tally(Tally tally) {
        StringBuilder text = new StringBuilder(tallyRow(tally.orderName(), "answer", "value", "instances"));
        tally.counts()
                .forEach((row, count) -> text.append(tallyRow(
                        Integer.toString(row.order()),
                        Words.answer(row.answer()),
                        row.value() < 0 ? "-" : Integer.toString(row.value()),
                        count.toString())));
        return text.toString();
    }

    private static String tallyRow(String order, String answer, String value, String count) {
        return padded(order, 8) + " " + padded(answer, 8) + " " + padded(value, 6) + " " + padded(count, 12) + "\n";
    }

    private static String padded(String cell, int width) {
        return " ".repeat(Math.max(0, width - cell.length())) + cell;
    }

    private static List<String> clauses(Reported solved) {
        Result<?> result = solved.result();
        boolean unknown = result.answer() == Answer.UNKNOWN;
        List<String> clauses = new ArrayList<>();
        BigInteger count = result.count().orElse(null);
        if (count != null) {
            clauses.add(
                    count + (count.equals(BigInteger.ONE) ? " solution" : " solutions") + (unknown ? " so far" : ""));
        }
        if (result.value().isPresent() && (count == null || result.bound().isPresent())) {
            String size = Words.count(result.value().getAsInt(), solved.noun())
                    + result.weight()
                            .map(weight -> ", weight " + weight.toPlainString())
                            .orElse("");
            clauses.add(unknown ? "the best so far is " + size : count == null ? size : "the best is " + size);
        }
        solved.lastWeight().ifPresent(weight -> clauses.add("the last weighs " + weight.toPlainString()));
        if (unknown && solved.lastWeight().isPresent()) {
            clauses.add(
                    result.provedRanks() == 0
                            ? "none is proved to be the best"
                            : result.provedRanks() == 1
                                    ? "the first is proved to be the best"
                                    : "the first " + result.provedRanks() + " are proved to be the best");
        }
        if (unknown) {
            result.bound().ifPresent(bound -> clauses.add("the bound is " + bound.toPlainString()));
        }
        result.reason().ifPresent(clauses::add);
        if (solved.dropped() > 0) {
            clauses.add("this leaves out " + Words.count(solved.dropped(), "dropped edge"));
        }
        return clauses;
    }

    @Override
    public String solution(Place place, Witness witness, WitnessRows rows, @Nullable BigDecimal weight) {
        StringBuilder text = start(place).append(weight == null || !weighsLists ? "" : weight.toPlainString() + "\t");
        return WitnessText.appendOneLine(witness, rows.labels(), text).toString();
    }

    @Override
    public String plan(Place place, Plan plan, InputSize size, List<String> notes) {
        StringBuilder text = start(place).append(namesPlace ? "\n" : "");
        text.append("sieve:           ")
                .append(plan.sieve())
                .append(" (")
                .append(plan.detail())
                .append(")\n");
        if (plan.trials() > 0) {
            text.append("labels:          ").append(plan.labels()).append('\n');
            text.append("field:           GF(2^").append(plan.fieldBits()).append(")\n");
            text.append("trials:          ").append(plan.trials()).append('\n');
            text.append("error bound:     ")
                    .append(Words.bound(plan.errorBound()))
                    .append('\n');
            text.append("memory:          ")
                    .append(Words.bytes(plan.memoryBytes()))
                    .append('\n');
            text.append("estimated time:  ").append(Words.duration(plan.seconds()));
            text.append(" for a no; a yes can come sooner\n");
        }
        plan.obstacle().ifPresent(obstacle -> text.append(obstacle).append('\n'));
        return text.append("methods:         ")
                .append(String.join("; ", plan.methods()))
                .append('\n')
                .toString();
    }

    @Override
    public String gaveUp(Place place, String reason, List<String> notes) {
        return start(place) + "unknown: " + reason + "\n";
    }

    private StringBuilder start(Place place) {
        return new StringBuilder(namesPlace ? Words.printable(place.toString()) + ": " : "");
    }
}

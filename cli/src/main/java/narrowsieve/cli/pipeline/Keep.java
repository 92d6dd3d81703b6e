package narrowsieve.cli.pipeline;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import narrowsieve.Answer;

/** The results whose graphs {@code --keep} passes on: those with one of the answers, or a value in one of the ranges. */
public record Keep(Set<Answer> answers, List<Range> values) {
    public static Keep parse(List<String> words) {
        Keep keep = new Keep(EnumSet.noneOf(Answer.class), new ArrayList<>());
        for (String word : words) {
            switch (word.toLowerCase(Locale.ROOT)) {
                case "yes" -> keep.answers.add(Answer.YES);
                case "no" -> keep.answers.add(Answer.NO);
                case "unknown" -> keep.answers.add(Answer.UNKNOWN);
                default ->
                    keep.values.add(Range.parse(word)
                            .orElseThrow(() -> new IllegalArgumentException("--keep takes yes, no, unknown, or values"
                                    + " such as 5, 4..7, ..7 or 4.., not '" + word + "'")));
            }
        }
        return keep;
    }

    /** The value is negative if there is none. The best so far is not a graph's value. */
    boolean keeps(Answer answer, int value) {
        boolean kept = answers.contains(answer);
        for (int i = 0; i < values.size() && answer == Answer.YES; i++) {
            kept |= values.get(i).contains(value);
        }
        return kept;
    }
}

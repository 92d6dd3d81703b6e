package narrowsieve.cli.output;

import java.math.BigDecimal;
import java.util.List;
import narrowsieve.Plan;
import org.jspecify.annotations.Nullable;

/** Words an instance's outcome for standard output, in whole lines. */
public interface Report {
    String result(Reported solved);

    /**
     * For the graphs of a stream whose results are like the example's. That is on line 1, has no notes, and its witness, if
     * it has one, is empty.
     */
    Template template(Reported example);

    String tally(Tally tally);

    /** One line of a listing. */
    String solution(Place place, Witness witness, WitnessRows rows, @Nullable BigDecimal weight);

    String plan(Place place, Plan plan, InputSize size, List<String> notes);

    /** For a limit that was met before there was a problem to solve. */
    String gaveUp(Place place, String reason, List<String> notes);
}

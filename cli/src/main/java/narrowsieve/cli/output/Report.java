package narrowsieve.cli.output;

import narrowsieve.Plan;

/** Words an instance's outcome for standard output, in whole lines. */
public interface Report {
    String result(Solved solved);

    String plan(Place place, Plan plan, InputSize size);

    /** For a limit that was met before there was a problem to solve. */
    String gaveUp(Place place, String reason);
}

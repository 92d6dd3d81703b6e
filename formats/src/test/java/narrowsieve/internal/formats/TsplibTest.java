package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.assertRefused;
import static narrowsieve.internal.formats.Samples.edges;
import static narrowsieve.internal.formats.Samples.graph;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.formats.edges.GraphInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibTest {
    private static final ReadOptions WEIGHTED = ReadOptions.DETECT.withWeighted(true);

    private static String explicit(String type, int size, String layout, String weights) {
        return "TYPE: " + type + "\nDIMENSION : " + size + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout
                + "\nEDGE_WEIGHT_SECTION\n" + weights + "\nEOF\n";
    }

    private static String weighted(GraphInput graph) {
        return edges(graph) + " " + Arrays.toString(graph.edgeWeights());
    }

    /** Each weight spells the numbers of its ends. */
    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0",
        "UPPER_ROW, 12 13 14 23 24 34",
        "LOWER_ROW, 12 13 23 14 24 34",
        "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
        "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
        "UPPER_COL, 12 13 23 14 24 34",
        "LOWER_COL, 12 13 14 23 24 34",
        "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
        "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
    })
    void everyLayoutGivesTheSameGraph(String layout, String weights) throws InputException {
        assertEquals(
                "1-2 1-3 1-4 2-3 2-4 3-4 [12, 13, 14, 23, 24, 34]",
                weighted(graph(explicit("TSP", 4, layout, weights.replace("14 ", "14\n")), WEIGHTED)));
    }

    @ParameterizedTest
    @CsvSource({
        "EUC_2D, 0 0, 3 4.4, 5",
        "EUC_2D, 0 0, 1.5e0 2, 3",
        "EUC_3D, 1 1 1, 3 4 7, 7",
        "MAN_2D, 0 0, -1.3 2.3, 4",
        "MAN_3D, 0 0 0, 1 -2 3, 6",
        "MAX_2D, 0 0, 2.4 -3.5, 4",
        "MAX_3D, 0 0 0, 1 2 -9, 9",
        "CEIL_2D, 0 0, 1 1, 2",
        "ATT, 0 0, 10 0, 4",
        "ATT, 0 0, 3 1, 1",
        "GEO, 0 0, 0 1.30, 167",
        "GEO, 0.50 0, -0.40 0, 167",
        "XRAY1, 359 0 0, 2 1 2, 300",
        "XRAY2, 0 0 0, 5 3 1, 400",
        "XRAY2, 0 0 0, 1 6 2.3, 400",
        "XRAY2, 0 0 0, 1 1 2.3, 200"
    })
    void everyDistanceIsAsSpecified(String type, String one, String other, int distance) throws InputException {
        String text = "TYPE : TSP (by hand)\nDIMENSION: 2\nEDGE_WEIGHT_TYPE : " + type + "\nNODE_COORD_SECTION\n2 "
                + other + "\n1 " + one;
        assertEquals("1-2 [" + distance + "]", weighted(graph(text, WEIGHTED)));
    }

    @Test
    void aMatrixMayBeAsymmetricOnlyIfTheTypeOrAFlagSaysSo() throws InputException {
        assertEquals("1>2 2>1 [0, 7]", weighted(graph(explicit("ATSP", 2, "FULL_MATRIX", "9999 0 7 9999"), WEIGHTED)));
        String uneven = explicit("TSP", 2, "FULL_MATRIX", "0 3 7 0");
        assertRefused(() -> graph(uneven, WEIGHTED), "in: the type is TSP, but 2 to 1 weighs 7", "--directed");
        assertEquals("1>2 2>1 [3, 7]", weighted(graph(uneven, WEIGHTED.withDirected(true))));
    }

    @Test
    void listedEdgesAreTheOnlyOnes() throws InputException {
        String text =
                explicit("TSP", 3, "UPPER_ROW", "5 6 7\nEDGE_DATA_SECTION :\n3 2\n-1\nDISPLAY_DATA_SECTION\n1 0 0");
        assertEquals("3-2 [7]", weighted(graph(text, WEIGHTED)));
    }

    @Test
    void whatCannotBeKeptIsRefused() throws InputException {
        String fixed = explicit("TSP", 3, "UPPER_ROW", "5 6 7\nFIXED_EDGES :\n1 2\n-1");
        assertRefused(() -> graph(fixed), "in:7: a tour cannot be made to keep fixed edges", "--skip 7..9");
        assertEquals("1-2 1-3 2-3", edges(graph(fixed, ReadOptions.DETECT.withSkip(List.of("7..9")))));
        assertRefused(
                () -> graph(explicit("TSP", 3, "UPPER_ROW", "5 6")), "in:7: the file ends after 2 of the 3 weights");
        assertRefused(() -> graph(explicit("TSP", 3, "UPPER_ROW", "5 6 7 8")), "in:6: expected EOF");
        assertRefused(() -> graph(explicit("SOP", 3, "UPPER_ROW", "5 6 7")), "in:1:", "'SOP'");
        String head = "TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: ";
        assertRefused(() -> graph(head + "SPECIAL\nNODE_COORD_SECTION\n"), "in: TSPLIB does not define");
        assertRefused(
                () -> graph(head + "EUC_2D\nNODE_COORD_SECTION\n1 0 0\nEOF\n"), "in:6: the file ends after 1 of the 2");
        assertRefused(
                () -> graph(head + "EUC_2D\nNODE_COORD_SECTION\n1 0 0 5\n"), "in:5: expected the end of the line");
    }
}

package narrowsieve.benchmarks;

import java.util.List;
import java.util.stream.Collectors;

/** Draws time against a parameter, on a logarithmic scale. */
final class Plot {
    private static final List<String> COLORS =
            List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#555555");

    record Sample(int size, double seconds) {}

    record Series(String name, String parameter, double theory, List<Sample> samples) {
        /** The least-squares slope of the logarithm. */
        double base() {
            double mean = samples.stream().mapToInt(Sample::size).average().orElseThrow();
            double covariance = samples.stream()
                    .mapToDouble(s -> (s.size() - mean) * Math.log(s.seconds()))
                    .sum();
            return Math.exp(covariance
                    / samples.stream()
                            .mapToDouble(s -> Math.pow(s.size() - mean, 2))
                            .sum());
        }
    }

    private final StringBuilder svg = new StringBuilder();

    private Plot() {}

    static String svg(List<Series> all) {
        Plot plot = new Plot();
        plot.axes();
        for (int i = 0; i < all.size(); i++) {
            plot.series(all.get(i), COLORS.get(i), 60 + 48 * i);
        }
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 820 430' font-family='sans-serif' font-size='13'>\n"
                + "<rect width='820' height='430' fill='white'/>\n" + plot.svg + "</svg>\n";
    }

    private void axes() {
        for (String seconds : List.of("0.01", "0.1", "1", "10", "100")) {
            long y = y(Double.parseDouble(seconds));
            line(List.of(x(6) + "," + y, x(29) + "," + y), "stroke='#ddd'");
            text(x(6) - 8, y + 4, "text-anchor='end'", seconds + " s");
        }
        for (int size = 8; size <= 28; size += 4) {
            text(x(size), 400, "text-anchor='middle'", Integer.toString(size));
        }
        text(x(17), 420, "text-anchor='middle'", "k, p or n");
        text(x(6), 20, "", "Time to answer no. Dashed: the slope of the base in theory");
    }

    private void series(Series series, String color, int legendY) {
        Sample first = series.samples().get(0);
        Sample last = series.samples().get(series.samples().size() - 1);
        Sample promised =
                new Sample(last.size(), first.seconds() * Math.pow(series.theory(), last.size() - first.size()));
        line(series.samples().stream().map(Plot::point).toList(), "stroke='" + color + "' stroke-width='2'");
        line(List.of(point(first), point(promised)), "stroke='" + color + "' stroke-dasharray='4 4'");
        for (Sample sample : series.samples()) {
            svg.append("<circle cx='" + x(sample.size()) + "' cy='" + y(sample.seconds()) + "' r='3' fill='" + color
                    + "'/>\n");
        }
        text(590, legendY, "font-weight='bold' fill='" + color + "'", series.name());
        text(
                590,
                legendY + 17,
                "",
                "measured " + Table.number(series.base()) + "^" + series.parameter() + ", theory "
                        + Table.number(series.theory()) + "^" + series.parameter());
    }

    private void line(List<String> points, String style) {
        svg.append(points.stream()
                .collect(Collectors.joining(" ", "<polyline fill='none' " + style + " points='", "'/>\n")));
    }

    private void text(long x, long y, String style, String words) {
        svg.append("<text x='" + x + "' y='" + y + "' " + style + ">" + words + "</text>\n");
    }

    private static String point(Sample sample) {
        return x(sample.size()) + "," + y(sample.seconds());
    }

    private static long x(int size) {
        return 60 + 22L * (size - 6);
    }

    private static long y(double seconds) {
        return Math.round(210 - 85 * Math.log10(seconds));
    }
}

package narrowsieve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.RandomCase.Ranking;
import narrowsieve.RandomCase.Worth;

/** What a random case asks about weights, and the kind of numbers that it has. */
final class RandomWeights {
    private static final int STYLES = 9;

    private final SplittableRandom random;
    private final int style;
    private final int sign;
    private final boolean hasLeast;
    private final boolean hasMost;
    private final boolean product;

    RandomWeights(SplittableRandom random) {
        this.random = random;
        style = random.nextInt(STYLES);
        boolean asked = random.nextBoolean();
        hasLeast = asked && random.nextInt(5) == 0;
        hasMost = asked && random.nextInt(5) == 0;
        sign = !asked || (isLimited() && random.nextBoolean()) ? 0 : 2 * random.nextInt(2) - 1;
        product = asked && random.nextInt(5) == 0;
    }

    boolean isLimited() {
        return hasLeast || hasMost;
    }

    List<BigDecimal> draw(int count) {
        return Stream.generate(this::draw)
                .limit(count)
                .map(weight -> !product ? weight : weight.signum() == 0 ? new BigDecimal("0.5") : weight.abs())
                .toList();
    }

    private BigDecimal draw() {
        BigDecimal small = BigDecimal.valueOf(random.nextInt(-2, 4));
        return switch (style) {
            case 0 -> small;
            case 1 -> BigDecimal.valueOf(random.nextInt(0, 500), random.nextInt(3));
            case 2 -> small.scaleByPowerOfTen(16).add(BigDecimal.valueOf(random.nextInt(3)));
            case 3 -> small.add(BigDecimal.valueOf(random.nextInt(-3, 4), 25));
            // Doubles that differ in the last digit, and sums of them that nearly tie.
            case 4 -> BigDecimal.valueOf(random.nextInt(1, 4) * 0.1 + random.nextInt(3) / 3.0);
            case 5 -> BigDecimal.valueOf(Math.sqrt(new int[] {2, 8, 18, 3, 12, 5, 7, 11}[random.nextInt(8)]));
            case 6 ->
                BigDecimal.valueOf(random.nextDouble(-0.2, 1) * Math.pow(10, -random.nextInt(2) * random.nextInt(30)));
            // Penalties of several sizes, which are round or not.
            case 7 ->
                random.nextInt(3) > 0
                        ? small
                        : new BigDecimal(List.of("1e30", "3e29", "-1e18", "999999999", "1.7976931348623157e308")
                                .get(random.nextInt(5)));
            default ->
                random.nextInt(3) > 0
                        ? BigDecimal.valueOf(random.nextInt(1, 5) / 7.0)
                        : BigDecimal.valueOf(1e30 * (1 + random.nextDouble()));
        };
    }

    /** The first of the best among some places in a list of repeats' weights. */
    int best(IntStream places, List<BigDecimal> weights) {
        int preference = sign != 0 ? sign : hasMost ? -1 : hasLeast ? 1 : 0;
        return places.reduce(
                        (one, other) -> preference * weights.get(other).compareTo(weights.get(one)) > 0 ? other : one)
                .orElseThrow();
    }

    BigDecimal total(Stream<BigDecimal> weights) {
        return product
                ? weights.reduce(BigDecimal.ONE, BigDecimal::multiply)
                : weights.reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Adds the question about weights to a problem, of which {@code all} has every solution. */
    <W> RandomCase<W> ask(
            String kind,
            Problem<W> plain,
            Map<Object, Worth> all,
            Function<Solution<W>, Object> form,
            int bySize,
            boolean sievable,
            boolean countable) {
        List<BigDecimal> totals = Stream.concat(
                        Stream.of(BigDecimal.ONE), all.values().stream().map(Worth::weight))
                .sorted()
                .toList();
        List<BigDecimal> limits = Stream.generate(() -> near(totals.get(random.nextInt(totals.size()))))
                .limit(2)
                .sorted()
                .toList();
        Problem<W> problem = product ? plain.withProduct() : plain;
        problem = hasLeast ? problem.withMinWeight(limits.get(0)) : problem;
        problem = sign == 0 ? problem : sign > 0 ? problem.heaviest() : problem.lightest();
        problem = hasMost ? problem.withMaxWeight(limits.get(1)) : problem;
        all.values()
                .removeIf(worth -> (hasLeast && worth.weight().compareTo(limits.get(0)) < 0)
                        || (hasMost && worth.weight().compareTo(limits.get(1)) > 0));
        boolean weighted = sign != 0 || isLimited();
        return new RandomCase<>(
                kind, problem, all, form, new Ranking(bySize, sign), weighted, sievable && !weighted, countable);
    }

    /** The same weight, or one a hair to either side. */
    private BigDecimal near(BigDecimal weight) {
        BigDecimal hair = BigDecimal.valueOf(random.nextInt(-1, 2), Math.max(0, weight.scale()) + 1);
        BigDecimal near = weight.add(hair).round(new MathContext(900));
        return Math.abs(near.scale()) > 900 ? BigDecimal.ONE : near;
    }
}

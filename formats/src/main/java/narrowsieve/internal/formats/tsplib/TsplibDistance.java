package narrowsieve.internal.formats.tsplib;

/** TSPLIB's ways to turn coordinates into whole distances. Its specification defines them in double precision. */
enum TsplibDistance {
    EUC_2D(2),
    EUC_3D(3),
    MAN_2D(2),
    MAN_3D(3),
    MAX_2D(2),
    MAX_3D(3),
    CEIL_2D(2),
    GEO(2),
    ATT(2),
    XRAY1(3),
    XRAY2(3);

    /** The published optima rest on these very digits. */
    private static final double PI = 3.141592;

    private static final double EARTH_RADIUS = 6378.388;

    private final int dimensions;

    TsplibDistance(int dimensions) {
        this.dimensions = dimensions;
    }

    int dimensions() {
        return dimensions;
    }

    /** Points have three coordinates, of which the last may be 0. */
    long between(double[] one, double[] other) {
        double x = Math.abs(one[0] - other[0]);
        double y = Math.abs(one[1] - other[1]);
        double z = Math.abs(one[2] - other[2]);
        double turn = Math.min(x, Math.abs(x - 360));
        return switch (this) {
            case EUC_2D, EUC_3D -> nearest(Math.sqrt(x * x + y * y + z * z));
            case MAN_2D, MAN_3D -> nearest(x + y + z);
            case MAX_2D, MAX_3D -> nearest(Math.max(x, Math.max(y, z)));
            case CEIL_2D -> (long) Math.ceil(Math.sqrt(x * x + y * y));
            case ATT -> (long) Math.ceil(Math.sqrt((x * x + y * y) / 10));
            case GEO -> overEarth(one, other);
            case XRAY1 -> nearest(100 * Math.max(turn, Math.max(y, z)));
            case XRAY2 -> nearest(100 * Math.max(turn / 1.25, Math.max(y / 1.5, z / 1.15)));
        };
    }

    private static long nearest(double distance) {
        return (long) (distance + 0.5);
    }

    private static long overEarth(double[] one, double[] other) {
        double across = StrictMath.cos(radians(one[1]) - radians(other[1]));
        double apart = StrictMath.cos(radians(one[0]) - radians(other[0]));
        double together = StrictMath.cos(radians(one[0]) + radians(other[0]));
        double cosine = 0.5 * ((1 + across) * apart - (1 - across) * together);
        return (long) (EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }

    /** The digits after the point are minutes. The degrees are cut off, not rounded, as TSPLIB's own correction says. */
    private static double radians(double coordinate) {
        double degrees = (double) (long) coordinate;
        return PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
    }
}

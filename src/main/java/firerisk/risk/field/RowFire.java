package firerisk.risk.field;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.hypot;

import firerisk.fire.Escape;
import firerisk.fire.Flame;
import firerisk.geometry.Interval;
import firerisk.geometry.Point;
import firerisk.geometry.Triangle;
import firerisk.harm.Probits;
import firerisk.method.Edition;
import firerisk.method.Reach;
import firerisk.method.Trace;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row of burning cylinders in one wind. Their fluxes add, and each leans towards those in its own quarter downwind.
 * People run straight away from the row. Order 533, appendix 3, paragraph 33.
 */
final class RowFire {
    private static final int PROBES_UNDER_FLAME = 16;
    private static final int HALVINGS = 24;
    private static final double FINEST_STATION = 1e-5;

    private final Edition edition;
    private final Row row;
    private final Curve calm;
    private final Curve leaning;
    private final double bearing;
    private final Point downwind;
    private final double overhang;

    /** From this distance from the row, m, the flux is safe whatever leans. */
    private final double surelySafe;

    /** For each station, the distance from the row at which the flux is safe. */
    private final Curve safeDistances;

    RowFire(Edition edition, Row row, Curve calm, Curve leaning, double overhang, double bearing) {
        this.edition = edition;
        this.row = row;
        this.calm = calm;
        this.leaning = leaning;
        this.overhang = overhang;
        this.bearing = bearing;
        this.downwind = Point.heading(bearing);
        this.surelySafe = row.radius() + Reach.of(distance -> mostFluxFrom(distance) >= Escape.SAFE_FLUX);
        this.safeDistances = Curves.sampled(this::safeDistance, row.stations(), FINEST_STATION);
    }

    /** One cylinder's flux against the distance from its centre, as far as any other of the row can matter. */
    static Curve fluxOf(Flame flame, Row row) {
        double farthest = row.axis().length()
                + 2 * flame.reachOf(Escape.SAFE_FLUX / row.centres().size())
                + 2 * flame.length();
        List<Double> cuts =
                Stream.concat(flame.probes().stream(), Stream.of(farthest)).toList();
        return Curves.sampled(distance -> flame.fluxAt(distance, Trace.OFF), cuts, 1e-6 * flame.radius());
    }

    /** How far from the row the chance is above 0, m. */
    double reach() {
        return safeDistances.highestFrom(0);
    }

    /** The chance at a point outside the pool. The slack, m, moves the edges of the quarters clockwise. */
    double at(Point point, double slack) {
        double flux = flux(point, slack);
        return flux < Escape.SAFE_FLUX
                ? 0
                : chance(
                        flux, safeDistances.at(row.stationOf(point)), row.axis().distanceTo(point));
    }

    Interval over(Triangle triangle) {
        Interval quarter = new Interval(bearing - Outcome.DOWNWIND_SECTOR / 2, bearing + Outcome.DOWNWIND_SECTOR / 2);
        Interval rest = new Interval(quarter.high(), quarter.low() + 360);
        Interval flux = Interval.exactly(0);
        for (Point centre : row.centres()) {
            Interval distances = triangle.distancesFrom(centre);
            Interval bearings = triangle.bearingsFrom(centre);
            Interval own = (Wedges.meet(bearings, quarter) ? leaning : calm).over(distances);
            flux = flux.plus(1, Wedges.meet(bearings, rest) ? own.including(calm.over(distances)) : own);
        }
        Interval safe = row.stationsOf(triangle).stream()
                .map(safeDistances::over)
                .reduce(Interval::including)
                .orElseThrow();
        Interval away = triangle.distancesFrom(row.axis());
        return new Interval(chance(flux.low(), safe.low(), away.high()), chance(flux.high(), safe.high(), away.low()));
    }

    private double chance(double flux, double safeDistance, double distance) {
        if (flux < Escape.SAFE_FLUX) {
            return 0;
        }
        double probit = Probits.heat(edition, flux, new Escape(safeDistance).exposure(distance, Trace.OFF), Trace.OFF);
        return probit <= Curves.NEGLIGIBLE_PROBIT ? 0 : Probits.probability(probit, Trace.OFF);
    }

    private double flux(Point point, double slack) {
        double sum = 0;
        for (Point centre : row.centres()) {
            Point step = point.minus(centre);
            boolean leans = step.dot(downwind) > abs(step.cross(downwind) - slack);
            sum += (leans ? leaning : calm).at(sqrt(step.dot(step)));
        }
        return sum;
    }

    /** Wherever a person is along the row, at most two cylinders are within each spacing of them. */
    private double mostFluxFrom(double distance) {
        double sum = 0;
        for (int i = 0; i < row.centres().size(); i++) {
            int spacings = i / 2;
            double farther = hypot(distance, spacings * row.spacing());
            sum += Math.max(calm.highestFrom(farther), leaning.highestFrom(farther));
        }
        return sum;
    }

    /** The last place on a station's ray with more than the safe flux. The flux jumps where the ray crosses a quarter's edge. */
    private double safeDistance(double station) {
        Row.Ray ray = row.rayAt(station);
        DoublePredicate unsafe =
                distance -> flux(ray.origin().plus(distance, ray.heading()), Wedges.ON_EDGE) >= Escape.SAFE_FLUX;
        double[] probes = probes(ray);
        double far = surelySafe;
        for (int i = probes.length - 1; i >= 0; i--) {
            double near = probes[i];
            if (unsafe.test(near)) {
                return Reach.between(unsafe, near, far, HALVINGS);
            }
            far = near;
        }
        return row.radius();
    }

    private double[] probes(Row.Ray ray) {
        DoubleStream underFlame = IntStream.rangeClosed(0, PROBES_UNDER_FLAME)
                .mapToDouble(i -> row.radius() + overhang * i / PROBES_UNDER_FLAME);
        DoubleStream pastEdges = Stream.of(-1, 1)
                .map(side -> Point.heading(bearing + side * Outcome.DOWNWIND_SECTOR / 2))
                .flatMapToDouble(edge -> row.centres().stream()
                        .mapToDouble(centre -> centre.minus(ray.origin()).cross(edge)
                                        / ray.heading().cross(edge)
                                + 1e-4));
        return DoubleStream.concat(underFlame, pastEdges)
                .filter(distance -> distance >= row.radius() && distance < surelySafe)
                .sorted()
                .toArray();
    }
}

package firerisk.risk.field;

import firerisk.geometry.Bounds;
import firerisk.geometry.Interval;
import firerisk.geometry.Outline;
import firerisk.geometry.Point;
import firerisk.geometry.Quadrature;
import firerisk.geometry.Triangle;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A pool with the shape of its bund. Distances count from the wall, and death is certain within it. */
public final class FilledBund implements Footprint {
    private static final double TOLERANCE = 1e-5;
    private static final double NEGLIGIBLE_CHANCE = 1e-14;
    private static final int PANELS_IN_REACH = 4;

    private final Outline outline;
    private final Point centre;
    private final double farthestCorner;

    public FilledBund(Outline outline) {
        this.outline = outline;
        this.centre = outline.centroid();
        this.farthestCorner = outline.radius();
    }

    public Outline outline() {
        return outline;
    }

    @Override
    public Point centre() {
        return centre;
    }

    @Override
    public Bounds bounds() {
        return outline.bounds();
    }

    @Override
    public double gapTo(Point point) {
        return outline.distanceTo(point);
    }

    @Override
    public Interval gapsTo(Triangle triangle) {
        return outline.distancesTo(triangle);
    }

    @Override
    public Interval gapsWithin(Point middle, double radius) {
        return outline.holds(middle, radius) ? Interval.exactly(0) : Footprint.super.gapsWithin(middle, radius);
    }

    @Override
    public boolean isRoundWithin(Point middle, double radius) {
        return false;
    }

    @Override
    public double momentAlong(Point heading, Interval stretch, Curve curve) {
        return momentAlong(heading, stretch, point -> curve.at(gapTo(point)), curve.reach(), TOLERANCE);
    }

    /** The same for any chance outside the wall that is 0 beyond a reach from it. */
    double momentAlong(
            Point heading, Interval stretch, ToDoubleFunction<Point> chance, double reach, double tolerance) {
        double end = Math.min(stretch.high(), farthestCorner + reach);
        // The floor keeps the first panels few when a weak fire hardly reaches over the wall of a large bund.
        double widest = Math.max(reach / PANELS_IN_REACH, farthestCorner / 100);
        Crossing crossing = Crossing.of(outline, centre, heading, new Interval(stretch.low(), end));
        Quadrature outside = new Quadrature();
        for (Interval part : reach > 0 ? crossing.outside() : List.<Interval>of()) {
            outside.add(r -> r * chance.applyAsDouble(centre.plus(r, heading)), part.low(), part.high(), widest);
        }
        return crossing.momentInside() + outside.sum(tolerance, NEGLIGIBLE_CHANCE * end * end);
    }

    @Override
    public List<Point> landmarks(Outline area) {
        return Stream.concat(outline.corners(), outline.crossings(area).stream())
                .toList();
    }
}

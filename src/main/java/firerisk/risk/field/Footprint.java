package firerisk.risk.field;

import firerisk.geometry.Interval;
import firerisk.geometry.Outline;
import firerisk.geometry.Point;
import firerisk.geometry.Triangle;
import java.util.List;

/** A source in one place, and how the distance in a curve is counted from it. */
public sealed interface Footprint extends Place permits Centre, FilledBund, Cloud {
    /** Where bearings are taken from. */
    Point centre();

    /** The distance at which a curve is read for a point. */
    double gapTo(Point point);

    /** Bounds on the gaps of a triangle's points. They close in on the true ones as the triangle shrinks. */
    Interval gapsTo(Triangle triangle);

    /** Bounds on the gaps of a circle's points. */
    default Interval gapsWithin(Point middle, double radius) {
        double gap = gapTo(middle);
        return new Interval(Math.max(0, gap - radius), gap + radius);
    }

    /** Whether, all over a circle, the gap is the distance from the centre. */
    boolean isRoundWithin(Point middle, double radius);

    /** The integral of the chance of death times r, along a stretch of the ray from the centre with this heading. */
    double momentAlong(Point heading, Interval stretch, Curve curve);

    /** Points towards which an integral over the area, taken ray by ray, may peak or bend. */
    List<Point> landmarks(Outline area);

    @Override
    default FixedField lay(Pattern pattern) {
        return new FixedField(this, pattern);
    }
}

package firerisk.risk.field;

import firerisk.geometry.Bounds;
import firerisk.geometry.Interval;
import firerisk.geometry.Outline;
import firerisk.geometry.Point;
import firerisk.geometry.Triangle;
import java.util.List;

/** The centre of anything round. */
public record Centre(Point centre) implements Footprint {
    @Override
    public Bounds bounds() {
        return Bounds.of(centre);
    }

    @Override
    public double gapTo(Point point) {
        return centre.distanceTo(point);
    }

    @Override
    public Interval gapsTo(Triangle triangle) {
        return triangle.distancesFrom(centre);
    }

    @Override
    public boolean isRoundWithin(Point middle, double radius) {
        return true;
    }

    @Override
    public double momentAlong(Point heading, Interval stretch, Curve curve) {
        return curve.momentOver(stretch);
    }

    @Override
    public List<Point> landmarks(Outline area) {
        return area.sides().stream().map(side -> side.nearestTo(centre)).toList();
    }
}

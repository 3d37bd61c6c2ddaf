package firerisk.risk.field;

import firerisk.geometry.Bounds;
import firerisk.geometry.Interval;
import firerisk.geometry.Outline;
import firerisk.geometry.Point;
import firerisk.geometry.Triangle;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A burning cloud over a bund. Death is certain within its zone; elsewhere distances count from its centre. */
public record Cloud(Point centre, Outline zone) implements Footprint {
    @Override
    public Bounds bounds() {
        return zone.bounds();
    }

    @Override
    public double gapTo(Point point) {
        return zone.covers(point) ? 0 : centre.distanceTo(point);
    }

    @Override
    public Interval gapsTo(Triangle triangle) {
        Interval toZone = zone.distancesTo(triangle);
        if (toZone.high() == 0) {
            return toZone;
        }
        Interval toCentre = triangle.distancesFrom(centre);
        return toZone.low() == 0 ? toCentre.including(0) : toCentre;
    }

    @Override
    public Interval gapsWithin(Point middle, double radius) {
        double distance = centre.distanceTo(middle);
        if (isRoundWithin(middle, radius)) {
            return new Interval(Math.max(0, distance - radius), distance + radius);
        }
        return new Interval(0, zone.holds(middle, radius) ? 0 : distance + radius);
    }

    @Override
    public boolean isRoundWithin(Point middle, double radius) {
        return zone.bounds().distanceTo(Bounds.of(middle)) > radius || zone.distanceTo(middle) > radius;
    }

    @Override
    public double momentAlong(Point heading, Interval stretch, Curve curve) {
        Crossing crossing = Crossing.of(zone, centre, heading, stretch);
        return crossing.momentInside()
                + crossing.outside().stream().mapToDouble(curve::momentOver).sum();
    }

    @Override
    public List<Point> landmarks(Outline area) {
        return Stream.of(new Centre(centre).landmarks(area).stream(), zone.corners(), zone.crossings(area).stream())
                .flatMap(Function.identity())
                .toList();
    }
}

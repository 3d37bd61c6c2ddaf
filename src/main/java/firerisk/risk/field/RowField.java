package firerisk.risk.field;

import static java.lang.StrictMath.sin;

import firerisk.fire.Flame;
import firerisk.fire.LongPool;
import firerisk.geometry.Bounds;
import firerisk.geometry.Interval;
import firerisk.geometry.Outline;
import firerisk.geometry.Point;
import firerisk.geometry.Segment;
import firerisk.geometry.Triangle;
import firerisk.method.Edition;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A long pool that burns as a row of cylinders. Its chance depends on more than one distance, so no pattern can hold it. */
public final class RowField implements Field.Standing {
    private static final double TOLERANCE = 1e-3;
    private static final double TOLERANCE_ALONG_RAY = 1e-4;

    private final FilledBund pool;
    private final Bounds source;
    private final List<RowFire> fires;
    private final double[] probabilities;
    private final double reach;
    private final Map<Outline, double[]> means = new ConcurrentHashMap<>();

    /** A cylinder's flame in a wind that blows along a bearing, and the probability of that wind. */
    public record Weather(double probability, Flame flame, double bearing) {}

    /** The first weather is the calm. */
    public RowField(Edition edition, FilledBund pool, List<Weather> weathers) {
        Segment axis = pool.outline().leastRectangle().axis();
        Flame calm = weathers.get(0).flame();
        Row row = new Row(
                LongPool.along(axis.length(), calm, calm).offsets().stream()
                        .map(offset -> axis.middle().plus(offset, axis.direction()))
                        .toList(),
                calm.radius());
        Map<Flame, Curve> fluxes = weathers.stream()
                .map(Weather::flame)
                .distinct()
                .collect(Collectors.toMap(flame -> flame, flame -> RowFire.fluxOf(flame, row)));
        this.pool = pool;
        this.source = pool.bounds().union(Bounds.of(row.centres().stream()));
        this.fires = weathers.parallelStream()
                .map(weather -> new RowFire(
                        edition,
                        row,
                        Objects.requireNonNull(fluxes.get(calm)),
                        Objects.requireNonNull(fluxes.get(weather.flame())),
                        weather.flame().length() * sin(weather.flame().tilt()),
                        weather.bearing()))
                .toList();
        this.probabilities = weathers.stream().mapToDouble(Weather::probability).toArray();
        this.reach = fires.stream().mapToDouble(RowFire::reach).max().orElseThrow();
    }

    @Override
    public Bounds source() {
        return source;
    }

    @Override
    public double reach() {
        return reach;
    }

    @Override
    public double highestFrom(double distance) {
        return distance > reach ? 0 : 1;
    }

    @Override
    public double worstFrom(double distance) {
        return highestFrom(distance);
    }

    @Override
    public double at(Point point) {
        double gap = pool.gapTo(point);
        if (gap == 0 || gap > reach) {
            return gap == 0 ? 1 : 0;
        }
        double chance = 0;
        for (int i = 0; i < fires.size(); i++) {
            chance += probabilities[i]
                    * (fires.get(i).at(point, Wedges.ON_EDGE) + fires.get(i).at(point, -Wedges.ON_EDGE))
                    / 2;
        }
        return chance;
    }

    @Override
    public Interval over(Triangle triangle) {
        Interval gaps = pool.gapsTo(triangle);
        if (gaps.high() == 0 || gaps.low() > reach) {
            return Interval.exactly(gaps.high() == 0 ? 1 : 0);
        }
        Interval chances = Interval.exactly(0);
        for (int i = 0; i < fires.size(); i++) {
            chances = chances.plus(probabilities[i], fires.get(i).over(triangle));
        }
        return gaps.low() == 0 ? chances.including(1) : chances;
    }

    @Override
    public Fit fitWithin(Point middle, double radius) {
        Interval gaps = pool.gapsWithin(middle, radius);
        return gaps.low() > reach ? Fit.NONE : Fit.rough(new Interval(gaps.high() == 0 ? 1 : 0, 1));
    }

    @Override
    public double meanOver(Outline area) {
        double[] inEach = meansOver(area);
        return IntStream.range(0, inEach.length)
                .mapToDouble(i -> probabilities[i] * inEach[i])
                .sum();
    }

    @Override
    public double[] outcomeProbabilities() {
        return probabilities.clone();
    }

    @Override
    public double[] meansOver(Outline area) {
        return reaches(area.bounds())
                ? means.computeIfAbsent(area, this::integrate).clone()
                : new double[fires.size()];
    }

    private double[] integrate(Outline area) {
        AreaIntegral integral = new AreaIntegral(pool, area);
        return fires.stream()
                .mapToDouble(fire -> integral.mean(
                        AreaIntegral.FULL_CIRCLE,
                        (heading, stretch) -> pool.momentAlong(
                                heading, stretch, point -> fire.at(point, Wedges.ON_EDGE), reach, TOLERANCE_ALONG_RAY),
                        TOLERANCE))
                .map(mean -> Math.min(1, mean))
                .toArray();
    }
}

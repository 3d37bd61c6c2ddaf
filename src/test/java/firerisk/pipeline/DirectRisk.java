package firerisk.pipeline;

import static firerisk.Example.number;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import com.fasterxml.jackson.databind.JsonNode;
import firerisk.explosion.Blast;
import firerisk.explosion.Charge;
import firerisk.explosion.CloudWave;
import firerisk.explosion.Deflagration;
import firerisk.explosion.Mixture;
import firerisk.explosion.Wave;
import firerisk.fire.Fireball;
import firerisk.fire.Flame;
import firerisk.geometry.Outline;
import firerisk.geometry.Point;
import firerisk.geometry.Polyline;
import firerisk.geometry.Segment;
import firerisk.harm.BlastProbits;
import firerisk.harm.Probits;
import firerisk.input.Named;
import firerisk.method.Edition;
import firerisk.method.Trace;
import firerisk.risk.site.Compass;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Potential risk in the open with no profile, curve or integral of the product's: each scenario's formulas are evaluated at
 * the point itself, from the sizes of flames and clouds that a result lists. A pipe is a row of point sources.
 */
public final class DirectRisk {
    private static final double FINE_SPACING = 0.04;

    private final JsonNode site;
    private final Edition edition;
    private final double calm;
    private final DoubleUnaryOperator spacing;
    private final List<ToDoubleFunction<Point>> scenarios;

    /** A chance of death at a point, from a source at a centre. */
    private interface Chance {
        double at(Point centre, Point point);
    }

    DirectRisk(JsonNode site, JsonNode result) {
        this(site, result, distance -> FINE_SPACING);
    }

    /** A pipe's sources are so many metres apart, given the point's distance from it. */
    public DirectRisk(JsonNode site, JsonNode result, DoubleUnaryOperator spacing) {
        this.site = site;
        this.edition = Named.find(List.of(Edition.values()), site.get("method").asText())
                .orElseThrow();
        this.calm = edition == Edition.ORDER_404_2009 ? 1 : number(site, "/climate/calm_probability");
        this.spacing = spacing;
        Map<JsonNode, JsonNode> items = byId(site.get("equipment"));
        Map<JsonNode, JsonNode> fields = byId(result.get("fields"));
        this.scenarios = result.get("scenarios")
                .valueStream()
                .map(scenario ->
                        risk(scenario, items.get(scenario.get("equipment")), fields.get(scenario.get("field"))))
                .toList();
    }

    public double at(Point point) {
        double risk = 0;
        for (ToDoubleFunction<Point> scenario : scenarios) {
            risk += scenario.applyAsDouble(point);
        }
        return risk;
    }

    private ToDoubleFunction<Point> risk(JsonNode scenario, JsonNode item, JsonNode field) {
        String hazard = scenario.get("hazard").asText();
        boolean onBund = field.path("pool_shape").asText().equals("bund") && !hazard.matches("jet-fire|fireball");
        Outline bund = onBund
                ? Outline.of(Sites.points(
                        byId(site.get("bunds")).get(item.get("bund")).get("polygon")))
                : null;
        double wall = scenario.get("event").asText().equals("rim-fire") ? number(item, "/diameter_m") / 2 : -1;
        Chance chance = hazard.equals("pool-fire") ? poolFire(field, bund, wall) : other(field, bund, hazard);
        double frequency = number(scenario, "/frequency_per_year");
        if (onBund || !item.has("path")) {
            Point centre = onBund ? bund.centroid() : Sites.point(item.get("position"));
            return point -> frequency * chance.at(centre, point);
        }
        List<Segment> segments = Polyline.segments(Sites.points(item.get("path")));
        double length = segments.stream().mapToDouble(Segment::length).sum();
        return point -> frequency
                * segments.stream()
                        .mapToDouble(segment -> integral(segment, chance, point))
                        .sum()
                / length;
    }

    private double integral(Segment segment, Chance chance, Point point) {
        int count = (int) Math.ceil(segment.length() / spacing.applyAsDouble(segment.distanceTo(point)));
        double step = segment.length() / count;
        Point direction = segment.direction();
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += step * chance.at(segment.start().plus((i + 0.5) * step, direction), point);
        }
        return sum;
    }

    /** One wind: its share of the year, its flame, its way to safety and the bearing that it blows along. */
    private record Wind(double share, Flame flame, double escape, double bearing) {
        boolean leans(Point from, Point to) {
            return pastEdge(from, to) < 0;
        }

        /** By how many degrees a point is outside the quarter downwind. */
        double pastEdge(Point from, Point to) {
            return abs(Math.IEEEremainder(from.bearingTo(to) - bearing, 360)) - 45;
        }
    }

    private Chance poolFire(JsonNode field, Outline bund, double wall) {
        List<Wind> winds = new ArrayList<>(List.of(wind(field, calm, 0, 0)));
        for (JsonNode wind : calm < 1 ? site.at("/climate/wind_rose") : List.<JsonNode>of()) {
            winds.add(wind(
                    field,
                    (1 - calm) * number(wind, "/probability"),
                    number(wind, "/speed_m_s"),
                    Compass.valueOf(wind.get("from").asText()).downwind()));
        }
        double radius = winds.get(0).flame().radius();
        boolean isLong = field.has("pool_width_m");
        return (centre, point) -> {
            double gap = bund != null ? bund.distanceTo(point) : centre.distanceTo(point) - (wall > 0 ? wall : radius);
            if (gap <= 0) {
                return 1;
            }
            return winds.stream()
                    .mapToDouble(wind -> wind.share()
                            * (isLong
                                    ? row(bund, winds.get(0), wind, point)
                                    : radiated(winds.get(0), wind, wind.pastEdge(centre, point), radius + gap)))
                    .sum();
        };
    }

    private static Wind wind(JsonNode field, double share, double speed, double bearing) {
        JsonNode flame = field.get("flames")
                .valueStream()
                .filter(row -> number(row, "/wind_speed_m_s") == speed)
                .findFirst()
                .orElseThrow();
        double diameter = field.path("pool_width_m").asDouble(sqrt(4 * number(field, "/pool_area_m2") / PI));
        return new Wind(
                share,
                new Flame(
                        diameter,
                        number(flame, "/flame_length_m"),
                        Math.toRadians(number(flame, "/flame_tilt_deg")),
                        number(flame, "/emissive_power_kw_m2")),
                number(flame, "/escape_distance_m"),
                bearing);
    }

    /** On the edge of the quarter, half of each flame counts. */
    private double radiated(Wind calmWind, Wind wind, double pastEdge, double distance) {
        return abs(pastEdge) < 1e-9
                ? (radiated(wind, distance) + radiated(calmWind, distance)) / 2
                : radiated(pastEdge < 0 ? wind : calmWind, distance);
    }

    private double radiated(Wind wind, double distance) {
        return distance > wind.escape()
                ? 0
                : heat(wind.flame().fluxAt(distance, Trace.OFF), 5 + (wind.escape() - distance) / 5);
    }

    /** For a rectangular bund that lies from west to east. The way to safety is walked inwards, 2 cm at a time. */
    private double row(Outline bund, Wind calmWind, Wind wind, Point point) {
        double radius = wind.flame().radius();
        Point middle = bund.centroid();
        Segment axis = new Segment(
                new Point(bund.bounds().minX() + radius, middle.y()),
                new Point(bund.bounds().maxX() - radius, middle.y()));
        int gaps = (int) Math.ceil(axis.length() / (2 * radius) - 1e-6);
        ToDoubleFunction<Point> flux = at -> IntStream.rangeClosed(0, gaps)
                .mapToObj(i -> axis.start().plus(axis.length() * i / gaps, axis.direction()))
                .mapToDouble(centre ->
                        (wind.leans(centre, at) ? wind : calmWind).flame().fluxAt(centre.distanceTo(at), Trace.OFF))
                .sum();
        if (flux.applyAsDouble(point) < 4) {
            return 0;
        }
        Point away = new Segment(axis.nearestTo(point), point).direction();
        double way = 1.5 * wind.escape();
        while (flux.applyAsDouble(point.plus(way, away)) < 4) {
            way -= flux.applyAsDouble(point.plus(way, away)) < 1 ? 0.5 : 0.02;
        }
        return heat(flux.applyAsDouble(point), 5 + (way + 0.01) / 5);
    }

    private Chance other(JsonNode field, Outline bund, String hazard) {
        Chance blast = round(blast(field));
        Chance burn = switch (hazard) {
            case "jet-fire" -> round(jet(field.get("jets")));
            case "fireball" -> round(fireball(field.get("fireball")));
            default -> cloud(field, bund);
        };
        return (centre, point) -> 1 - (1 - blast.at(centre, point)) * (1 - burn.at(centre, point));
    }

    private static Chance round(DoubleUnaryOperator byDistance) {
        return (centre, point) -> byDistance.applyAsDouble(centre.distanceTo(point));
    }

    private DoubleUnaryOperator jet(JsonNode jets) {
        double length = number(jets, "/0/flame_length_m");
        Wind upright = new Wind(
                1,
                new Flame(number(jets, "/1/flame_width_m"), length, 0, number(jets, "/1/emissive_power_kw_m2")),
                number(jets, "/1/escape_distance_m"),
                0);
        return r -> {
            double pastTip = r <= 1.5 * length ? heat(10, 5 + (1.5 * length - r) / 5) : 0;
            return 0.67 / 12 * (r <= length ? 1 : pastTip)
                    + 0.33 * (r <= upright.flame().radius() ? 1 : radiated(upright, r));
        };
    }

    private DoubleUnaryOperator fireball(JsonNode row) {
        Fireball ball = new Fireball(
                edition != Edition.ORDER_404_2009,
                number(row, "/diameter_m"),
                number(row, "/centre_height_m"),
                number(row, "/duration_s"),
                number(row, "/emissive_power_kw_m2"));
        return r -> heat(ball.radiationAt(r, Trace.OFF).flux(), ball.duration());
    }

    private static Chance cloud(JsonNode field, Outline bund) {
        if (!field.has("flash_fire")) {
            double length = number(field, "/jets/0/flame_length_m");
            return round(r -> r <= length ? 1.0 / 12 : 0);
        }
        double radius = number(field, "/flash_fire/flash_radius_m");
        if (bund != null && field.at("/flash_fire/counted_from").asText().equals("pool-edge")) {
            double margin = 1.2 * number(field, "/flash_fire/lfl_radius_m");
            return (centre, point) -> bund.distanceTo(point) <= margin ? 1 : 0;
        }
        return round(r -> r <= radius ? 1 : 0);
    }

    private DoubleUnaryOperator blast(JsonNode field) {
        JsonNode cloud = field.path("cloud_explosion");
        JsonNode burst = field.at("/fireball/burst_energy_j");
        if (cloud.isMissingNode() && burst.isMissingNode()) {
            return r -> 0;
        }
        Wave wave = cloud.isMissingNode()
                ? Charge.of(burst.asDouble(), 101.325, Trace.OFF)
                : new CloudWave(
                        edition,
                        Mixture.GAS,
                        number(cloud, "/energy_j"),
                        cloud.has("flame_speed_m_s") ? new Deflagration(number(cloud, "/flame_speed_m_s"), 7) : null);
        return r -> {
            Blast blast = wave.at(r, Trace.OFF);
            BlastProbits probits = new BlastProbits(1000 * blast.overpressure(), blast.impulse());
            return Probits.probability(
                    edition == Edition.ORDER_533_2024
                            ? probits.buildingDamage(Trace.OFF)
                            : probits.outdoors(70, Trace.OFF),
                    Trace.OFF);
        };
    }

    private double heat(double flux, double exposure) {
        return Probits.probability(Probits.heat(edition, flux, exposure, Trace.OFF), Trace.OFF);
    }

    private static Map<JsonNode, JsonNode> byId(JsonNode list) {
        return list.valueStream().collect(Collectors.toMap(item -> item.get("id"), item -> item));
    }
}

package firerisk.stage.fire;

import firerisk.fire.FlammableCloud;
import firerisk.fire.PoolFire;
import firerisk.input.Figures;
import firerisk.method.Provision;
import firerisk.method.Suspects;
import firerisk.method.Trace;
import firerisk.method.Warning;
import firerisk.method.Warnings;
import firerisk.stage.HazardRow;
import firerisk.stage.Product;
import firerisk.stage.Profile;
import firerisk.stage.Zone;
import java.util.List;
import java.util.Objects;

/** The function {@code flash-fire}. */
public final class FlashFireStage {
    private FlashFireStage() {}

    /** Death is certain within the radius, m, and there is no harm beyond it. */
    private record Flash(double radius) implements Profile {
        @Override
        public HazardRow at(double distance, Trace trace) {
            return distance <= radius ? HazardRow.inFlame(distance, null) : HazardRow.heated(distance, 0, 0);
        }

        @Override
        public List<HazardRow> whole(Trace trace) {
            return List.of(at(0, trace), at(radius, trace), HazardRow.heated(radius, 0, 0));
        }
    }

    public static FlashFireResult run(FlashFireEvent event) {
        Trace trace = Trace.when(event.trace(), event.method());
        FlammableCloud.Extent zone = event.cloud().extent(trace);
        double poolRadius = event.poolAreaM2() == null ? 0 : PoolFire.diameter(event.poolAreaM2(), trace) / 2;
        boolean fromEdge =
                poolRadius > 0 && (zone.radius() < poolRadius || !event.method().has(Provision.ONE_ZONE_FORMULA));
        double radius = zone.flashRadius(fromEdge ? poolRadius : 0, trace);

        Warnings warnings = warnings(event);
        if (!fromEdge && zone.radius() < 2 * poolRadius) {
            warnings.outsideRange(
                    "/pool_area_m2",
                    "the zone is wider than the pool's radius, and counts from its centre; if the text's overall size is the diameter, it counts from the edge and reaches "
                            + Figures.show(zone.flashRadius(poolRadius, Trace.OFF), 4) + " m");
        }
        return new FlashFireResult(
                Product.VERSION,
                event.method(),
                zone.radius(),
                Objects.requireNonNull(zone.height()),
                fromEdge ? FlashFireResult.Origin.POOL_EDGE : FlashFireResult.Origin.CENTRE,
                radius,
                List.of(new Zone("probability", 1, "death", radius)),
                new Flash(radius).rows(event.distancesM(), trace),
                warnings.list(),
                trace.steps());
    }

    private static Warnings warnings(FlashFireEvent event) {
        Warnings warnings = new Warnings();
        event.substance().warn("/substance", warnings);
        new Suspects(warnings).temperature(event.liquidTemperatureC(), "/liquid_temperature_c");
        event.cloud().warn("", warnings);
        if (event.method().has(Provision.UNCONFIRMED_ZONE)) {
            warnings.add(
                    Warning.Code.UNCONFIRMED_FORMULA,
                    "/method",
                    "the zone's formulas are illegible in the text of "
                            + event.method().id() + "; one credited to СП 12 of the same year for "
                            + (event.cloud().takesVapourFormula() ? "a vapour" : "a gas") + " is used");
        }
        return warnings;
    }
}

package firerisk.pipeline;

import firerisk.risk.equipment.Equipment;
import firerisk.risk.equipment.EventKind;
import firerisk.risk.equipment.Tank;
import firerisk.risk.field.Centre;
import firerisk.risk.field.Cloud;
import firerisk.risk.field.FilledBund;
import firerisk.risk.field.Place;
import firerisk.risk.scenario.Hazard;
import firerisk.risk.scenario.Scenario;
import firerisk.risk.site.Bund;
import firerisk.stage.fire.FlashFireResult;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Where scenarios' patterns are laid. Those of one bund, or of one cloud over it, get the same place from any thread. */
final class Seats {
    private final Map<Bund, FilledBund> filledBunds = new ConcurrentHashMap<>();
    private final Map<Margin, Cloud> clouds = new ConcurrentHashMap<>();

    /** A place, and the shift of its flames' distances: see {@link Patterns}. */
    record Seat(Place place, double shift) {}

    private record Margin(FilledBund pool, double width) {
        Cloud cloud() {
            return new Cloud(pool.centre(), pool.outline().grownBy(width));
        }
    }

    Seat of(Scenario scenario, FieldParts parts) {
        return scenario.isOnBund() ? onBund(scenario, parts) : atEquipment(scenario, parts);
    }

    /** A rim fire's distances count from the tank's wall. */
    private static Seat atEquipment(Scenario scenario, FieldParts parts) {
        Equipment equipment = scenario.unit().equipment();
        double shift = scenario.event().kind() == EventKind.RIM_FIRE && equipment.holder() instanceof Tank tank
                ? tank.diameterM() / 2 - parts.winds().get(0).radius()
                : 0;
        return new Seat(Place.of(equipment.places()), shift);
    }

    /** A cloud's zone counts from the wall where the stage counts it from the pool's edge. */
    private Seat onBund(Scenario scenario, FieldParts parts) {
        FilledBund pool = filledBunds.computeIfAbsent(
                Objects.requireNonNull(scenario.unit().bund()), bund -> new FilledBund(bund.outline()));
        if (scenario.hazard() == Hazard.POOL_FIRE) {
            return new Seat(pool, -parts.winds().get(0).radius());
        }
        FlashFireResult flash = parts.replies(Reply.Flash.class)
                .map(Reply.Flash::result)
                .findFirst()
                .orElse(null);
        if (flash != null && flash.countedFrom() == FlashFireResult.Origin.POOL_EDGE) {
            Margin margin = new Margin(
                    pool, Math.max(0, flash.flashRadiusM() - pool.outline().radius()));
            return new Seat(clouds.computeIfAbsent(margin, Margin::cloud), -flash.flashRadiusM());
        }
        return new Seat(new Centre(pool.centre()), 0);
    }
}

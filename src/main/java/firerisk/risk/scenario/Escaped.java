package firerisk.risk.scenario;

import firerisk.fire.Jet;
import firerisk.fire.JetPhase;
import firerisk.input.Problems;
import firerisk.method.Physics;
import firerisk.method.Provision;
import firerisk.outflow.Pool;
import firerisk.risk.equipment.Tank;
import firerisk.stage.outflow.OutflowEvent;
import firerisk.stage.outflow.OutflowResult;
import firerisk.stage.outflow.Source;
import firerisk.substance.Property;
import firerisk.substance.Substance;
import firerisk.substance.VapourPressure;
import java.util.Objects;

/** What a leak or a rupture lets out, which decides the branches of its tree. */
public record Escaped(Unit unit, OutflowEvent event, OutflowResult result) {
    /** A liquid that flashes below this, °C, ignites as a two-phase release does. Order 404 (2009), appendix 2. */
    private static final double VOLATILE_BELOW = 28;

    private static final String LIQUID_TREES = "a liquid's event trees";

    public boolean pools() {
        return result.poolAreaM2() != null;
    }

    public boolean fillsBund() {
        return result.poolShape() == Pool.Form.BUND;
    }

    /** Whether it is a gas in the open: all or a part of it at once, or as its pool boils. */
    public boolean isGaseous() {
        return isAirborne() || event.poolBoils();
    }

    /** Whether its flash fire is in a jet's sector, and not a circle. */
    public boolean flashesAsJet() {
        return !event.bursts() && !pools();
    }

    /** The phase of its jet. A liquid that turns to gas leaves as a liquefied gas does. */
    public JetPhase jetPhase() {
        if (event.source() instanceof Source.Gas) {
            return JetPhase.GAS;
        }
        return isGaseous() || event.source() instanceof Source.LiquefiedGas ? JetPhase.LIQUEFIED_GAS : JetPhase.LIQUID;
    }

    /** A leak's hole, mm. A line's rupture is a hole of its bore. */
    public double holeDiameter() {
        return Objects.requireNonNullElseGet(
                event.holeDiameterMm(),
                () -> Objects.requireNonNull(event.pipe()).bore());
    }

    /** Adds a problem for a property that the tree will need, though the outflow cannot yet be computed. */
    static void requireOfAnyFlow(OutflowEvent event, Problems ofSubstance) {
        Double boilingPoint = event.substance().boilingPointC();
        if (event.source() instanceof Source.Liquid
                && (boilingPoint == null || boilingPoint >= event.spiltTemperature())) {
            Property.FLASH_POINT.require(event.substance(), LIQUID_TREES, ofSubstance);
        }
    }

    /** Adds a problem for each property that its tree needs and the substance lacks. */
    void require(Problems ofSubstance) {
        Substance substance = unit.substance();
        if (jetPhase() == JetPhase.LIQUID && substance.flashPointC() == null) {
            Property.FLASH_POINT.require(substance, LIQUID_TREES, ofSubstance);
        } else if (makesCloud() && result.cloudMassKg() == null) {
            Property.MOLAR_MASS.require(substance, "the cloud of a liquid at or above its flash point", ofSubstance);
            VapourPressure.require(substance, "the cloud of a liquid at or above its flash point", ofSubstance);
        }
    }

    /** Below its flash point, a liquid's vapour is too thin to burn. */
    boolean makesCloud() {
        Double flashPoint = unit.substance().flashPointC();
        return isGaseous() || flashPoint == null || event.spiltTemperature() >= flashPoint;
    }

    boolean ignitesAsTwoPhase() {
        Double flashPoint = unit.substance().flashPointC();
        return isAirborne() || flashPoint == null || flashPoint < VOLATILE_BELOW;
    }

    /** What burns if it ignites at once. */
    Hazard immediateHazard() {
        if (pools() && unit.equipment().holder() instanceof Tank) {
            return Hazard.POOL_FIRE;
        }
        if (event.bursts()) {
            return isAirborne() ? Hazard.FIREBALL : Hazard.POOL_FIRE;
        }
        return (isAirborne() || isUnderPressure()) && (jetPhase() != JetPhase.LIQUID || sprays())
                ? Hazard.JET_FIRE
                : Hazard.POOL_FIRE;
    }

    /** A liquid that its own head drives more than any pressure does runs out as from a tank. */
    private boolean isUnderPressure() {
        return !(event.source() instanceof Source.Liquid liquid)
                || liquid.pressure() > Property.LIQUID_DENSITY.of(unit.substance()) * Physics.GRAVITY * liquid.level();
    }

    private boolean isAirborne() {
        return result.airborneMassKg() != null;
    }

    private boolean sprays() {
        return event.method().has(Provision.LIQUID_JETS)
                && (event.pipe() == null
                        || Jet.formsFromLiquid(holeDiameter(), event.pipe().bore()));
    }
}

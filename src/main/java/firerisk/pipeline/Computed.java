package firerisk.pipeline;

import firerisk.fire.JetPhase;
import firerisk.method.Warning;
import firerisk.risk.Accident;
import firerisk.risk.equipment.Equipment;
import firerisk.risk.scenario.Hazard;
import firerisk.risk.scenario.Scenario;
import firerisk.risk.scenario.Unit;
import firerisk.risk.site.Building;
import firerisk.stage.evacuation.EvacuationEvent;
import firerisk.stage.evacuation.EvacuationResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan, and what the stages gave for each of its jobs. */
final class Computed {
    private final Plan plan;
    private final Map<String, FieldParts> fields;
    private final Map<EvacuationEvent, EvacuationResult> rooms;

    Computed(Plan plan, List<FieldParts> fields, List<RoomJob.Done> rooms) {
        Map<String, EvacuationResult> byId =
                rooms.stream().collect(Collectors.toMap(RoomJob.Done::id, RoomJob.Done::evacuation));
        this.plan = plan;
        this.fields = fields.stream().collect(Collectors.toMap(FieldParts::id, parts -> parts));
        this.rooms = plan.rooms().stream()
                .collect(Collectors.toMap(RoomJob::evacuation, job -> Objects.requireNonNull(byId.get(job.id()))));
    }

    Plan plan() {
        return plan;
    }

    /** Every scenario, laid on the plan. */
    List<Accident> accidents() {
        Placement placement = new Placement(plan.site());
        return plan.entries().stream()
                .map(entry -> placement.place(entry, partsOf(entry.job())))
                .toList();
    }

    FieldParts partsOf(FieldJob job) {
        return Objects.requireNonNull(fields.get(job.id()));
    }

    EvacuationResult resultOf(EvacuationEvent evacuation) {
        return Objects.requireNonNull(rooms.get(evacuation));
    }

    /** The plan's warnings, then the stages', pointed into the site. Each is there once. */
    Stream<Warning> warnings() {
        return Stream.of(
                        plan.warnings().stream(),
                        plan.entries().stream().flatMap(entry -> warningsOf(entry).stream()),
                        warningsOfRooms().stream())
                .flatMap(Function.identity())
                .distinct();
    }

    private List<Warning> warningsOf(Plan.Entry entry) {
        return partsOf(entry.job())
                .warnings()
                .flatMap(warning -> inSite(warning, entry.scenario()).stream())
                .toList();
    }

    private static Optional<Warning> inSite(Warning warning, Scenario scenario) {
        Unit unit = scenario.unit();
        if (warning.path().equals("/liquid_temperature_c") && unit.equipment().phase() == JetPhase.GAS) {
            // A gas has no liquid, so that all of it burns is no assumption.
            return Optional.empty();
        }
        if (warning.code() == Warning.Code.SUSPECT_VALUE
                && warning.path().equals("/source/gauge_pressure_kpa")
                && unit.equipment() instanceof Equipment.RefrigeratedTank) {
            // Its vapour leaks as a pipe's gas does, but at a pressure that is meant to be slight.
            return Optional.empty();
        }
        if (warning.path().equals("/distances_m") && scenario.hazard() == Hazard.CLOUD_EXPLOSION) {
            // Every whole profile passes the end of the fit, each at its own distance. Once an item is enough.
            return Optional.of(new Warning(
                    warning.code(),
                    unit.path(),
                    "far from its explosions, past the fit of a detonation, the pressure falls as 1/distance"));
        }
        return Optional.of(unit.inSite(warning, scenario.event()));
    }

    private List<Warning> warningsOfRooms() {
        List<Warning> warnings = new ArrayList<>();
        List<Building> buildings = plan.site().buildings();
        for (int b = 0; b < buildings.size(); b++) {
            for (int r = 0; r < buildings.get(b).rooms().size(); r++) {
                List<Building.Fire> fires = buildings.get(b).rooms().get(r).scenarios();
                for (int f = 0; f < fires.size(); f++) {
                    String path = "/buildings/" + b + "/rooms/" + r + "/scenarios/" + f + "/evacuation";
                    resultOf(fires.get(f).evacuation())
                            .warnings()
                            .forEach(warning -> warnings.add(
                                    new Warning(warning.code(), path + warning.path(), warning.message())));
                }
            }
        }
        return warnings;
    }
}

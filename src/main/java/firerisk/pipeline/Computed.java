package firerisk.pipeline;

import firerisk.method.Warning;
import firerisk.risk.Accident;
import firerisk.risk.Progress;
import firerisk.stage.evacuation.EvacuationEvent;
import firerisk.stage.evacuation.EvacuationResult;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan, and what the stages give for its jobs: either given, or computed here. A profile is dropped as soon as its
 * scenarios have their fields, as a large site's profiles would not fit in memory together.
 */
final class Computed {
    private final Plan plan;
    private final @Nullable Map<String, FieldParts> given;
    private final Map<EvacuationEvent, EvacuationResult> rooms;
    private final Progress progress;

    /** What a result keeps of one scenario's stages. */
    record Placed(Accident accident, FieldRow field, List<Warning> warnings) {}

    private Computed(Plan plan, @Nullable List<FieldParts> fields, List<RoomJob.Done> rooms, Progress progress) {
        Map<String, EvacuationResult> byId =
                rooms.stream().collect(Collectors.toMap(RoomJob.Done::id, RoomJob.Done::evacuation));
        this.plan = plan;
        this.given = fields == null ? null : fields.stream().collect(Collectors.toMap(FieldParts::id, parts -> parts));
        this.rooms = plan.rooms().stream()
                .collect(Collectors.toMap(RoomJob::evacuation, job -> Objects.requireNonNull(byId.get(job.id()))));
        this.progress = progress;
    }

    static Computed here(Plan plan, Progress progress) {
        return new Computed(plan, null, progress.each("Fires in rooms", plan.rooms(), RoomJob::run), progress);
    }

    static Computed elsewhere(Plan plan, List<FieldParts> fields, List<RoomJob.Done> rooms) {
        return new Computed(plan, fields, rooms, Progress.NONE);
    }

    Plan plan() {
        return plan;
    }

    /** Every scenario, laid on the plan. */
    List<Placed> placed() {
        Seats seats = new Seats();
        return byScenario(() -> {
            Placement placement = new Placement(plan.site(), seats);
            return (entry, parts) -> new Placed(
                    placement.place(entry, parts),
                    FieldRow.of(entry.job(), parts),
                    StageWarnings.of(entry.scenario(), parts));
        });
    }

    EvacuationResult resultOf(EvacuationEvent evacuation) {
        return Objects.requireNonNull(rooms.get(evacuation));
    }

    /** With nothing laid on the plan. */
    List<Warning> warnings() {
        return warnings(byScenario(() -> (entry, parts) -> StageWarnings.of(entry.scenario(), parts)));
    }

    /** The plan's warnings, then those of each scenario's stages and of the rooms. Each is there once. */
    List<Warning> warnings(List<List<Warning>> ofScenarios) {
        return Stream.of(
                        plan.warnings().stream(),
                        ofScenarios.stream().flatMap(List::stream),
                        StageWarnings.ofRooms(plan.site(), this::resultOf).stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** Scenarios that end in the same fire are taken together, by one new step, and share one run of its stages. */
    private <T> List<T> byScenario(Supplier<BiFunction<Plan.Entry, FieldParts, T>> steps) {
        Map<FieldJob, List<Plan.Entry>> byFire = new LinkedHashMap<>();
        plan.entries()
                .forEach(entry -> byFire.computeIfAbsent(entry.job().fire(entry.spilt()), fire -> new ArrayList<>())
                        .add(entry));
        IdentityHashMap<Plan.Entry, T> done = new IdentityHashMap<>();
        progress.each("Fires and blasts", List.copyOf(byFire.values()), entries -> ofOneFire(entries, steps.get()))
                .forEach(results -> results.forEach(result -> done.put(result.getKey(), result.getValue())));
        return plan.entries().stream()
                .map(entry -> Objects.requireNonNull(done.get(entry)))
                .toList();
    }

    private <T> List<Map.Entry<Plan.Entry, T>> ofOneFire(
            List<Plan.Entry> entries, BiFunction<Plan.Entry, FieldParts, T> step) {
        Map<String, FieldParts> known = given;
        FieldParts first = known == null
                ? FieldWork.whole(entries.get(0).job(), entries.get(0).spilt())
                : null;
        List<Map.Entry<Plan.Entry, T>> results = new ArrayList<>();
        for (Plan.Entry entry : entries) {
            String id = entry.job().id();
            FieldParts parts = first != null
                    ? new FieldParts(id, entry.spilt(), first.winds(), first.calls())
                    : Objects.requireNonNull(Objects.requireNonNull(known).get(id));
            results.add(Map.entry(entry, step.apply(entry, parts)));
        }
        return results;
    }
}

package firerisk.pipeline;

import firerisk.method.Edition;
import firerisk.method.Step;
import firerisk.method.Trace;
import firerisk.risk.Contribution;
import firerisk.risk.equipment.EventKind;
import firerisk.risk.scenario.Hazard;
import firerisk.risk.scenario.Scenario;
import firerisk.risk.site.Building;
import firerisk.risk.site.Site;
import firerisk.stage.evacuation.EvacuationEvent;
import firerisk.stage.evacuation.EvacuationResult;
import firerisk.stage.evacuation.EvacuationStage;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a report needs and a result does not hold: the steps and the profiles behind its numbers. They come from the same stages,
 * run again with the trace on, so a result is the same whether or not it is reported.
 */
public record Explanation(
        List<Branch> branches, List<WorkedHazard> hazards, Map<EvacuationEvent, EvacuationResult> evacuations) {
    /** A scenario, numbered from 1 in the result's order. The one that weighs most against the law's limits has rank 0. */
    public record Branch(int number, int rank, Scenario scenario, FieldRow field, List<WorkedHazard> hazards) {
        public String equipment() {
            return scenario.unit().item().id();
        }

        /** Whether its flame stands along a wall: that of a bund which it fills, or of a tank whose rim burns. */
        public boolean burnsAtWall() {
            return scenario.hazard() == Hazard.POOL_FIRE
                    && (scenario.isOnBund() || scenario.event().kind() == EventKind.RIM_FIRE);
        }

        public boolean isShown() {
            return hazards.stream().allMatch(WorkedHazard::isShown);
        }
    }

    /** A job that has one hazard and no outflow, so that different releases which end alike share it. */
    private record Ending(Hazard kind, FieldJob job) {}

    private record Cause(String equipment, String event, Hazard hazard) {}

    /** Keeps the profiles of about so many hazards: those of the scenarios that weigh most. */
    public static Explanation of(Site site, SiteResult result, int mostShown) {
        Plan plan = Plan.of(site.traced(), "");
        List<List<Ending>> jobs =
                plan.entries().stream().map(Explanation::hazardsOf).toList();
        List<Integer> ranked = ranked(result);
        Set<Ending> shown = new HashSet<>();
        ranked.stream().takeWhile(i -> shown.size() < mostShown).forEachOrdered(i -> shown.addAll(jobs.get(i)));

        List<Ending> distinct = jobs.stream().flatMap(List::stream).distinct().toList();
        List<WorkedHazard> hazards = IntStream.range(0, distinct.size())
                .parallel()
                .mapToObj(i -> WorkedHazard.of(
                        i + 1, distinct.get(i).kind(), distinct.get(i).job(), shown.contains(distinct.get(i))))
                .toList();
        Map<Ending, WorkedHazard> byJob =
                IntStream.range(0, distinct.size()).boxed().collect(Collectors.toMap(distinct::get, hazards::get));
        Map<String, FieldRow> fields = result.fields().stream().collect(Collectors.toMap(FieldRow::id, field -> field));
        int[] ranks = new int[ranked.size()];
        IntStream.range(0, ranks.length).forEach(rank -> ranks[ranked.get(rank)] = rank);
        List<Branch> branches = IntStream.range(0, ranks.length)
                .mapToObj(i -> new Branch(
                        i + 1,
                        ranks[i],
                        plan.entries().get(i).scenario(),
                        Objects.requireNonNull(
                                fields.get(result.scenarios().get(i).field())),
                        jobs.get(i).stream()
                                .map(job -> Objects.requireNonNull(byJob.get(job)))
                                .toList()))
                .toList();
        return new Explanation(
                branches,
                hazards,
                plan.rooms().parallelStream()
                        .collect(Collectors.toMap(
                                RoomJob::evacuation,
                                room -> EvacuationStage.run(room.evacuation().traced()))));
    }

    public EvacuationResult of(Building.Fire fire) {
        return Objects.requireNonNull(evacuations.get(fire.evacuation()));
    }

    /** The steps that give a building's frequency of fires. */
    public static List<Step> stepsOf(Building building, Edition method) {
        Trace trace = Trace.when(true, method);
        building.fireFrequency(method, trace);
        return Objects.requireNonNull(trace.steps());
    }

    /** The call of a jet gives the shape of a flash fire too. */
    private static List<Ending> hazardsOf(Plan.Entry entry) {
        FieldJob job = entry.job();
        Scenario scenario = entry.scenario();
        if (job.poolFire() != null) {
            return List.of(new Ending(Hazard.POOL_FIRE, job.fire(entry.spilt())));
        }
        return job.hazardCalls().stream()
                .map(call -> new Ending(
                        scenario.hazard() == Hazard.CLOUD_EXPLOSION && !(call instanceof Call.Explosion)
                                ? Hazard.FLASH_FIRE
                                : scenario.hazard(),
                        new FieldJob("", null, null, null, null, List.of(call))))
                .toList();
    }

    /** The scenarios' places in the result: by the largest share of any limit that they take, then by frequency. */
    private static List<Integer> ranked(SiteResult result) {
        Map<Cause, Double> weights = new HashMap<>();
        BiConsumer<List<Contribution>, Double> weigh = (parts, limit) -> parts.forEach(part -> weights.merge(
                new Cause(part.equipment(), part.event(), part.hazard()), part.riskPerYear() / limit, Math::max));
        result.people().forEach(group -> weigh.accept(group.contributions(), group.limitPerYear()));
        weigh.accept(result.socialContributions(), result.socialLimitPerYear());
        Comparator<ScenarioRow> lightestFirst = Comparator.<ScenarioRow>comparingDouble(
                        row -> weights.getOrDefault(new Cause(row.equipment(), row.event(), row.hazard()), 0.0))
                .thenComparingDouble(ScenarioRow::frequencyPerYear);
        return IntStream.range(0, result.scenarios().size())
                .boxed()
                .sorted(Comparator.comparing(result.scenarios()::get, lightestFirst.reversed()))
                .toList();
    }
}

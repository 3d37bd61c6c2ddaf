package firerisk.pipeline;

import firerisk.input.Problems;
import firerisk.method.Warning;
import firerisk.method.Warnings;
import firerisk.risk.Cores;
import firerisk.risk.scenario.EventTrees;
import firerisk.risk.scenario.Hazard;
import firerisk.risk.scenario.Scenario;
import firerisk.risk.site.Building;
import firerisk.risk.site.Site;
import firerisk.risk.site.SiteRules;
import firerisk.risk.site.SiteSuspects;
import firerisk.risk.site.SiteWarnings;
import firerisk.stage.outflow.OutflowResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A site's scenarios, each with the job that gives its field; and each job once, in the order of first use. */
record Plan(Site site, List<Entry> entries, List<FieldJob> jobs, List<RoomJob> rooms, List<Warning> warnings) {
    record Entry(Scenario scenario, FieldJob job) {
        /** What {@code outflow} gives for the job, if that has one. */
        @Nullable
        OutflowResult spilt() {
            return scenario.escaped() == null ? null : scenario.escaped().result();
        }
    }

    /** Throws with every problem that keeps the site from being assessed. Their paths count from the prefix. */
    static Plan of(Site site, String prefix) {
        Problems all = new Problems();
        Problems problems = all.under(prefix);
        Warnings ofEquipment = new Warnings();
        SiteRules.check(site, problems);
        List<Scenario> scenarios = EventTrees.of(site, problems, ofEquipment);
        List<FieldJob> ofScenarios = scenarios.stream()
                .map(scenario -> scenario.hazard() == Hazard.POOL_FIRE
                        ? new PoolJobs(scenario, problems, ofEquipment).job()
                        : new HazardJobs(scenario, problems, ofEquipment).job())
                .toList();
        all.throwIfAny();
        Map<FieldJob, FieldJob> identified =
                Cores.byItem(ofScenarios.stream().distinct().toList(), FieldJob::identified);
        List<Entry> entries = IntStream.range(0, scenarios.size())
                .mapToObj(i -> new Entry(scenarios.get(i), Objects.requireNonNull(identified.get(ofScenarios.get(i)))))
                .toList();
        Map<String, FieldJob> jobs = new LinkedHashMap<>();
        entries.forEach(entry -> jobs.putIfAbsent(entry.job().id(), entry.job()));
        Warnings ofSite = new Warnings();
        new SiteWarnings(site, ofSite)
                .add(entries.stream().anyMatch(entry -> entry.scenario().blasts()));
        new SiteSuspects(site, ofSite).add();
        return new Plan(
                site,
                entries,
                List.copyOf(jobs.values()),
                site.rooms()
                        .flatMap(room -> room.scenarios().stream())
                        .map(Building.Fire::evacuation)
                        .distinct()
                        .map(RoomJob::of)
                        .toList(),
                Stream.concat(ofSite.list().stream(), ofEquipment.list().stream())
                        .toList());
    }

    List<ScenarioRow> scenarioRows() {
        return entries.stream()
                .map(entry -> ScenarioRow.of(entry.scenario(), entry.job().id()))
                .toList();
    }
}

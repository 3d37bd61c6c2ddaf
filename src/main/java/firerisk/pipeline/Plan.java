package firerisk.pipeline;

import firerisk.input.Problems;
import firerisk.method.Warning;
import firerisk.method.Warnings;
import firerisk.risk.scenario.EventTrees;
import firerisk.risk.scenario.Hazard;
import firerisk.risk.scenario.Scenario;
import firerisk.risk.site.Building;
import firerisk.risk.site.Site;
import firerisk.risk.site.SiteRules;
import firerisk.risk.site.SiteSuspects;
import firerisk.risk.site.SiteWarnings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A site's scenarios, each with the job that gives its field; and each job once, in the order of first use. */
record Plan(Site site, List<Entry> entries, List<FieldJob> jobs, List<RoomJob> rooms, List<Warning> warnings) {
    record Entry(Scenario scenario, FieldJob job) {}

    /** Throws with every problem that keeps the site from being assessed. Their paths count from the prefix. */
    static Plan of(Site site, String prefix) {
        Problems all = new Problems();
        Problems problems = all.under(prefix);
        Warnings ofEquipment = new Warnings();
        SiteRules.check(site, problems);
        Map<FieldJob, FieldJob> jobs = new LinkedHashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (Scenario scenario : EventTrees.of(site, problems, ofEquipment)) {
            FieldJob job = scenario.hazard() == Hazard.POOL_FIRE
                    ? new PoolJobs(scenario, problems, ofEquipment).job()
                    : new HazardJobs(scenario, problems, ofEquipment).job();
            entries.add(new Entry(scenario, jobs.computeIfAbsent(job, FieldJob::identified)));
        }
        all.throwIfAny();
        Warnings ofSite = new Warnings();
        new SiteWarnings(site, ofSite)
                .add(entries.stream().anyMatch(entry -> entry.scenario().blasts()));
        new SiteSuspects(site, ofSite).add();
        return new Plan(
                site,
                List.copyOf(entries),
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

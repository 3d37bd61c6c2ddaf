package firerisk.pipeline;

import firerisk.method.Warning;
import firerisk.risk.Assessment;
import firerisk.risk.RiskGrid;
import firerisk.risk.Tile;
import firerisk.risk.site.Site;
import firerisk.stage.Product;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions {@code plan}, {@code aggregate} and {@code assess}. */
public final class Pipeline {
    private Pipeline() {}

    /** A site, its result, and the grid that is too large to be a part of that. */
    public record Assessed(Site site, SiteResult result, RiskGrid grid) {}

    public static PlanResult plan(Site site) {
        Plan plan = Plan.of(site, "");
        return new PlanResult(
                Product.VERSION, site.method(), plan.scenarioRows(), plan.jobs(), plan.rooms(), plan.warnings());
    }

    /** Takes the site's grid if that has been laid in tiles. */
    public static Assessed aggregate(AggregateEvent event, @Nullable RiskGrid laid) {
        return sum(checked(event), laid);
    }

    /** The rows of one tile of the site's grid. */
    public static List<double[]> lay(AggregateEvent event, Tile tile) {
        return Assessment.lay(tile, checked(event).accidents());
    }

    public static Assessed assess(Site site) {
        Plan plan = Plan.of(site, "");
        return sum(
                new Computed(
                        plan,
                        plan.jobs().parallelStream().map(FieldJob::run).toList(),
                        plan.rooms().parallelStream().map(RoomJob::run).toList()),
                null);
    }

    private static Computed checked(AggregateEvent event) {
        Plan plan = Plan.of(event.site(), "/site");
        PartsCheck.check(plan, event);
        return new Computed(plan, event.fields(), event.rooms());
    }

    private static Assessed sum(Computed computed, @Nullable RiskGrid laid) {
        Plan plan = computed.plan();
        Assessment risks = Assessment.of(plan.site(), computed.accidents(), computed::resultOf, laid);
        Set<Warning> warnings = new LinkedHashSet<>(plan.warnings());
        plan.entries().forEach(entry -> warnings.addAll(computed.warningsOf(entry)));
        warnings.addAll(computed.warningsOfRooms());
        warnings.addAll(risks.warnings());
        List<FieldRow> rows = plan.jobs().stream()
                .map(job -> FieldRow.of(job, computed.partsOf(job)))
                .toList();
        return new Assessed(plan.site(), SiteResult.of(plan, rows, risks, List.copyOf(warnings)), risks.grid());
    }
}

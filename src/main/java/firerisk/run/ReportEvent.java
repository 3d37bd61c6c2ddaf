package firerisk.run;

import static java.lang.Math.abs;

import firerisk.input.InvalidInputException;
import firerisk.input.Omissible;
import firerisk.input.Size;
import firerisk.pipeline.Pipeline;
import firerisk.pipeline.ScenarioRow;
import firerisk.pipeline.SiteResult;
import firerisk.report.Output;
import firerisk.report.text.Lang;
import firerisk.risk.site.Site;
import firerisk.stage.Product;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The event of {@code report}: a site, the files to make of it, and any result that they must agree with. */
public record ReportEvent(
        Site site,
        @Nullable SiteResult result,
        @Size(min = 1, max = 20) List<Output> outputs,
        @Nullable Lang lang,
        @Omissible boolean inline) {
    /** The numerical accuracy of a risk. Two versions may differ by that much, and neither be wrong. */
    private static final double ACCURACY = 0.01;

    /** A result holds neither the plan nor the profiles that the documents show, so the site is assessed again. */
    Pipeline.Assessed assessed() {
        Pipeline.Assessed assessed = StartTask.underSite(() -> Pipeline.assess(site));
        if (result != null && !agree(result, assessed.result())) {
            throw new InvalidInputException(
                    "/result",
                    "is not what version " + Product.VERSION
                            + " gives for this site; leave it out to report the site as it is now");
        }
        return assessed;
    }

    private static boolean agree(SiteResult given, SiteResult found) {
        double[] theirs = figures(given);
        double[] ours = figures(found);
        return given.method() == found.method()
                && given.verdict() == found.verdict()
                && theirs.length == ours.length
                && IntStream.range(0, ours.length).allMatch(i -> abs(theirs[i] - ours[i]) <= ACCURACY * ours[i]);
    }

    private static double[] figures(SiteResult result) {
        return Stream.of(
                        DoubleStream.of(result.socialRiskPerYear()),
                        result.people().stream().mapToDouble(SiteResult.GroupRow::individualRiskPerYear),
                        result.areas().stream().mapToDouble(area -> area.risks().meanPotentialRiskPerYear()),
                        result.points().stream().mapToDouble(SiteResult.PointRow::potentialRiskPerYear),
                        result.scenarios().stream().mapToDouble(ScenarioRow::frequencyPerYear))
                .flatMapToDouble(Function.identity())
                .toArray();
    }
}

package firerisk.run;

import firerisk.input.Inline;
import firerisk.method.Edition;
import firerisk.pipeline.Pipeline;
import firerisk.pipeline.SiteResult;
import firerisk.report.Filing;
import firerisk.risk.Verdict;

/** The output of the state machine. The site's result may be too large for that, so it is in the bucket. */
public record RunResult(
        String version,
        Edition method,
        String runId,
        Verdict verdict,
        int warningCount,
        String bucket,
        @Inline Keys keys) {
    /** Ends a run, by writing its files. */
    static RunResult published(Pipeline.Assessed assessed, Folder.Manifest manifest, Folder folder) {
        SiteResult result = assessed.result();
        return new RunResult(
                result.version(),
                result.method(),
                folder.runId(),
                result.verdict(),
                result.warnings().size(),
                folder.store().name(),
                folder.publish(new Filing(assessed, manifest.lang()), manifest.withResult()));
    }
}

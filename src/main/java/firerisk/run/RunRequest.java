package firerisk.run;

import firerisk.input.Checked;
import firerisk.input.Omissible;
import firerisk.input.Problems;
import firerisk.input.Range;
import firerisk.input.Size;
import firerisk.report.Output;
import firerisk.report.text.Lang;
import firerisk.risk.site.Site;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The input of the state machine. */
public record RunRequest(
        @Nullable Site site,
        @Nullable String siteKey,
        @Nullable @Range(min = 1, max = 1_000_000) Integer batchSize,
        @Nullable @Range(min = 1, max = 40) Integer concurrency,
        @Omissible @Size(max = 20) List<Output> outputs,
        @Nullable Lang lang)
        implements Checked {

    /** No part can be empty or start with a dot, so that no server reads the key as one outside its prefix. */
    private static final Pattern SITE_KEY = Pattern.compile("sites(/[\\p{L}\\p{N}_][\\p{L}\\p{N}_.() -]*)+");

    /** S3's limit, in bytes. */
    private static final int LONGEST_KEY = 1024;

    @Override
    public void check(Problems problems) {
        if (siteKey == null) {
            problems.require(site, "/site", "unless site_key is given");
            return;
        }
        problems.forbid(site, "/site", "with site_key");
        if (siteKey.getBytes(StandardCharsets.UTF_8).length > LONGEST_KEY
                || !SITE_KEY.matcher(siteKey).matches()) {
            problems.add(
                    "/site_key",
                    "must be a key in the stack's bucket such as sites/depot.json: under sites/, each part starting with a letter, a digit or _, and going on with those, spaces or . ( ) -");
        }
    }
}

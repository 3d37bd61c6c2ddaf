package firerisk.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import firerisk.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line of the program that this build made, assessing a site to its result and its grid. */
final class Built {
    static final boolean IS_NATIVE = Boolean.getBoolean("quarkus.native.enabled");

    private Built() {}

    static List<String> assess(Path site, Path out, String... options) {
        List<String> command = new ArrayList<>(List.of(IS_NATIVE ? "target/firerisk-runner" : Tools.java()));
        command.addAll(List.of(options));
        command.addAll(IS_NATIVE ? List.of() : List.of("-jar", "target/jvm/firerisk-runner.jar"));
        command.addAll(List.of("assess", site.toString(), "--outputs", "result,grid", "--out", out.toString()));
        return command;
    }

    static void assertSameOnOneThreadAndOnEight(Path site, Path folder) throws IOException {
        for (int helpers : List.of(0, 7)) {
            String threads = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=" + helpers;
            Tools.Exit exit = Tools.run(new ProcessBuilder(assess(site, folder.resolve("" + helpers), threads)), "");
            assertThat(exit.status()).as(exit.err()).isZero();
        }
        for (String file : List.of("result.json", "risk.asc")) {
            assertThat(Files.mismatch(folder.resolve("0/" + file), folder.resolve("7/" + file)))
                    .as("the first byte of %s that differs", file)
                    .isEqualTo(-1);
        }
    }
}

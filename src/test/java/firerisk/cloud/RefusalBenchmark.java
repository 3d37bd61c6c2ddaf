package firerisk.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import firerisk.Oversized;
import firerisk.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints how long a whole process takes to refuse a site past each limit, in a heap of 256 MB. No build runs it. It needs both programs. */
class RefusalBenchmark {
    private static final String HEAP = "-Xmx256m";
    private static final int RUNS = 3;

    @Test
    void refusals(@TempDir Path folder) throws IOException {
        System.out.println("| Past the limit | Native, s | JVM, s |");
        for (Oversized site : Oversized.writeAll(folder)) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f |%n",
                    site.limit(),
                    seconds(List.of(Program.bootstrap().toString(), HEAP), site),
                    seconds(List.of(Tools.java(), HEAP, "-jar", "target/jvm/firerisk-runner.jar"), site));
        }
    }

    /** The median. */
    private static double seconds(List<String> program, Oversized site) {
        String[] command = Stream.concat(
                        program.stream(), Stream.of("validate", site.file().toString()))
                .toArray(String[]::new);
        return DoubleStream.generate(() -> {
                    long start = System.nanoTime();
                    Tools.Exit exit = Tools.run(command);
                    double seconds = (System.nanoTime() - start) / 1e9;
                    assertThat(exit.err()).as(site.limit()).contains(site.refusal());
                    return seconds;
                })
                .limit(RUNS)
                .sorted()
                .toArray()[RUNS / 2];
    }
}

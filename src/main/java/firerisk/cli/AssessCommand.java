package firerisk.cli;

import firerisk.input.InvalidInputException;
import firerisk.input.Problem;
import firerisk.pipeline.Pipeline;
import firerisk.report.Filing;
import firerisk.report.Output;
import firerisk.report.Summary;
import firerisk.report.text.Lang;
import firerisk.risk.Verdict;
import firerisk.risk.site.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "assess", description = "Assesses a site, prints a summary, and writes the result and the report.")
@SuppressWarnings("NullAway.Init") // picocli sets the arguments.
final class AssessCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "SITE", description = "The site's JSON file; - is standard input.")
    String site;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "out",
            description = "The folder to write to. Default: ${DEFAULT-VALUE}.")
    Path folder;

    @Option(
            names = "--outputs",
            paramLabel = "NAME",
            split = ",",
            converter = Outputs.class,
            completionCandidates = Outputs.class,
            defaultValue = "result,grid,contours,html,docx,xlsx",
            description = "What to write, of: ${COMPLETION-CANDIDATES}. Default: all.")
    List<Output> outputs;

    @Option(
            names = "--lang",
            paramLabel = "LANG",
            converter = Langs.class,
            completionCandidates = Langs.class,
            description = "The language of the documents, one of: ${COMPLETION-CANDIDATES}. Default: ru.")
    @Nullable
    Lang lang;

    @Option(names = "--fail-on-exceed", description = "Exit with 3 if the verdict is exceeds-limits.")
    boolean failOnExceed;

    AssessCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (outputs.isEmpty()) {
            console.err().println("--outputs must name at least one of " + String.join(", ", new Outputs()));
            return Cli.BAD_INPUT;
        }
        try {
            Pipeline.Assessed assessed = Pipeline.assess(console.read(site).bind(Site.class));
            List<Path> written = OutputFolder.write(folder, new Filing(assessed, Lang.orDefault(lang)), outputs);
            Summary.of(assessed.result()).forEach(console.out()::println);
            console.out().println();
            list("Left from an earlier run: ", OutputFolder.older(folder, written));
            list("Wrote ", written);
            return failOnExceed && assessed.result().verdict() == Verdict.EXCEEDS_LIMITS
                    ? Cli.EXCEEDS_LIMITS
                    : Cli.COMPUTED;
        } catch (InvalidInputException refusal) {
            for (Problem problem : refusal.problems()) {
                console.err()
                        .println(site + ": " + (problem.path().isEmpty() ? "" : problem.path() + ": ")
                                + problem.message());
            }
            return Cli.BAD_INPUT;
        } catch (IOException e) {
            console.err().println(folder + ": cannot be written to: " + Console.reason(e));
            return Cli.FAULT;
        }
    }

    private void list(String heading, List<Path> files) {
        if (!files.isEmpty()) {
            console.out().println(files.stream().map(Path::toString).collect(Collectors.joining(", ", heading, "")));
        }
    }

    static final class Langs extends Choices<Lang> {
        Langs() {
            super(Lang.values());
        }
    }

    static final class Outputs extends Choices<Output> {
        Outputs() {
            super(Output.values());
        }
    }
}

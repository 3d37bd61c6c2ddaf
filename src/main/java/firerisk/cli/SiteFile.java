package firerisk.cli;

import firerisk.input.InvalidInputException;
import firerisk.json.Document;
import firerisk.json.Sheets;
import firerisk.risk.equipment.Equipment;
import firerisk.sheet.Tally;
import java.io.File;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The site that a command is given, with the equipment of its spreadsheets. */
@SuppressWarnings("NullAway.Init") // picocli sets the arguments.
final class SiteFile {
    /** A shell completes a {@code File}. Unlike a {@code Path}, it takes any name, and leaves the refusal to the reader. */
    @Parameters(paramLabel = "SITE", description = "The site's JSON or YAML file; - is standard input.")
    File file;

    @Mixin
    SizeLimit size;

    String name() {
        return file.getPath();
    }

    Document read(Console console) {
        return Sheets.spliced(
                InputFiles.read(name(), console, !size.lifted),
                "equipment",
                Equipment.class,
                new SheetFiles(name(), new Tally()));
    }

    /** Prints a line for each problem, and gives the exit status. */
    int refuse(InvalidInputException refusal, Console console) {
        refusal.problems().forEach(problem -> console.err().println(Console.line(name(), problem)));
        return Cli.BAD_INPUT;
    }
}

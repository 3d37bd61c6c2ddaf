package firerisk.cli;

import firerisk.input.InvalidInputException;
import firerisk.input.Text;
import firerisk.json.Sheets;
import firerisk.sheet.Csv;
import firerisk.sheet.Sheet;
import firerisk.sheet.Tally;
import firerisk.sheet.Workbook;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The spreadsheets in a site file's folder. Their kind is told by their first bytes, as exports are often misnamed. */
record SheetFiles(String site, Tally tally) implements Sheets.Shelf {
    private static final Pattern WITH_SHEET = Pattern.compile("(?i)(.*?\\.xls[xm])#(.*)");
    private static final String ZIP = "504b0304";
    private static final String OLD_OFFICE = "d0cf11e0";

    @Override
    public List<Sheet> open(String name, Predicate<Sheet.Row> isHeader) {
        Matcher named = WITH_SHEET.matcher(name);
        String sheet = named.matches() ? named.group(2) : null;
        try {
            Path file = find(sheet == null ? name : named.group(1));
            tally.addFile(Files.size(file));
            return switch (firstBytes(file)) {
                case ZIP -> workbook(file, sheet);
                case OLD_OFFICE ->
                    throw new InvalidInputException(
                            "", "is an old xls file, or has a password; save it as xlsx without one, or as CSV");
                default -> List.of(Csv.read(Text.of(Files.readAllBytes(file)), isHeader, tally));
            };
        } catch (IOException | InvalidPathException e) {
            throw InputFiles.unreadable(e);
        }
    }

    /** A site may come from anyone, so it cannot name the user's other files. */
    private Path find(String name) throws IOException {
        if (site.equals(InputFiles.STANDARD_INPUT)) {
            throw new InvalidInputException("", "cannot be found from standard input; name the site's file instead");
        }
        Path relative = Path.of(name.replace('\\', '/')).normalize();
        if (relative.isAbsolute() || relative.startsWith("..")) {
            throw new InvalidInputException("", "must be in the site file's folder, or in one under it");
        }
        Path file = Path.of(site).resolveSibling(relative);
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a plain file");
        }
        return file;
    }

    private static String firstBytes(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return HexFormat.of().formatHex(in.readNBytes(ZIP.length() / 2));
        }
    }

    private List<Sheet> workbook(Path file, @Nullable String sheet) {
        try (FileSystem archive = FileSystems.newFileSystem(file)) {
            return Workbook.read(
                    part -> Files.isRegularFile(archive.getPath(part))
                            ? Optional.of(Files.newInputStream(archive.getPath(part)))
                            : Optional.empty(),
                    sheet,
                    tally);
        } catch (IOException | InvalidPathException | ProviderNotFoundException e) {
            throw Workbook.damaged(e);
        }
    }
}

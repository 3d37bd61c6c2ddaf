package firerisk.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import firerisk.input.InvalidInputException;
import firerisk.input.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A table as text, with semicolons, tabs or commas between its cells. */
public final class Csv {
    /** A header is looked for in so many lines. */
    private static final int FIRST_LINES = 100;

    /** A row of equipment has more, and a line of a name fewer. */
    private static final int FEWEST_SEPARATORS = 4;

    /** The parser has a fault's line in its message alone. */
    private static final Pattern LINE = Pattern.compile("line (\\d{1,9})");

    private Csv() {}

    /** The separator is the one that gives a header: counting them would be misled by a title, and by decimal commas. */
    public static Sheet read(Text text, Predicate<Sheet.Row> isHeader, Tally tally) {
        char separator = Stream.of(';', '\t', ',')
                .filter(candidate -> hasHeader(text, candidate, isHeader))
                .findFirst()
                .orElse(';');
        try {
            List<Sheet.Row> rows = new ArrayList<>();
            readRows(text, separator, Integer.MAX_VALUE, tally, rows);
            rows.forEach(row -> checkQuotes(row, separator));
            return new Sheet("", rows);
        } catch (CsvParseException e) {
            throw notCsv(e);
        }
    }

    private static boolean hasHeader(Text text, char separator, Predicate<Sheet.Row> isHeader) {
        List<Sheet.Row> first = new ArrayList<>();
        try {
            readRows(text, separator, FIRST_LINES, new Tally(), first);
        } catch (CsvParseException e) {
            // The rows before the fault may have the header all the same.
        }
        return first.stream().anyMatch(isHeader);
    }

    private static void readRows(Text text, char separator, int mostLines, Tally tally, List<Sheet.Row> rows) {
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .ofCsvRecord(text.reader())) {
            for (CsvRecord record : records) {
                if (record.getStartingLineNumber() > mostLines) {
                    break;
                }
                // Between commas, a decimal comma shifts the cells, and only their count shows it.
                Sheet.Row row = new Sheet.Row(
                        (int) record.getStartingLineNumber(), separator == ',' ? record.getFieldCount() : 0);
                for (int column = 0; column < record.getFieldCount(); column++) {
                    tally.put(row, column, Sheet.Cell.text(record.getField(column)));
                }
                if (!row.cells().isEmpty()) {
                    rows.add(row);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A quote that is never closed would make one name of all the rows below it. */
    private static void checkQuotes(Sheet.Row row, char separator) {
        boolean swallows = row.cells().values().stream()
                .map(Sheet.Cell::text)
                .filter(text -> text.contains("\n") || text.contains("\r"))
                .filter(text -> !(text.startsWith("[") && text.endsWith("]")))
                .flatMap(text -> text.lines().skip(1))
                .anyMatch(line -> StringUtils.countMatches(line, separator) >= FEWEST_SEPARATORS);
        if (swallows) {
            throw InvalidInputException.atLine(
                    row.number(), "the row opens a quote that runs over the rows below; close it");
        }
    }

    private static InvalidInputException notCsv(CsvParseException failure) {
        Matcher line = LINE.matcher(String.valueOf(failure.getMessage()));
        String cause = String.valueOf(ExceptionUtils.getRootCause(failure).getMessage());
        return InvalidInputException.atLine(
                line.find() ? Integer.valueOf(line.group(1)) : null,
                cause.contains("closing quote")
                        ? "a cell goes on after its closing quote; put all of it in quotes, and double those inside"
                        : "is not CSV: " + cause);
    }
}

package firerisk.json;

import firerisk.method.Table;
import java.util.Comparator;
import java.util.stream.Stream;

/** What the contract's fields mean, for their schemas. A field's unit is read off the end of its name. */
final class Meanings {
    private static final String BETWEEN_CELLS = " \\| ";

    private final Table meanings = Table.read("schema/meanings.txt", BETWEEN_CELLS);
    private final Table units = Table.read("schema/units.txt", BETWEEN_CELLS);

    /** That of the field in this record, else that which the name has in any. */
    String of(String record, String field) {
        String meaning = Stream.of(record + "." + field, field)
                .flatMap(key -> meanings.rows(key).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("meanings.txt has no row " + record + "." + field))
                .text("meaning");
        return meaning
                + units.rows().stream()
                        .filter(row -> field.endsWith(row.text("ending")))
                        .max(Comparator.comparingInt(row -> row.text("ending").length()))
                        .map(row -> " Unit: " + row.text("unit") + ".")
                        .orElse("");
    }
}

package firerisk.report.text;

import firerisk.method.Rule;
import firerisk.method.Table;
import java.util.List;
import java.util.Optional;

/** The quantities of a site and of the trace, by their names in the contract. A name's ending gives its unit. */
public record Quantities(Words words) {
    private static final Table QUANTITIES = Words.table("quantities");
    private static final Table UNITS = Words.table("units");

    public Quantity of(String name) {
        return read(QUANTITIES.row(name), name);
    }

    public Optional<Quantity> find(String name) {
        return QUANTITIES.rows(name).stream().findFirst().map(row -> read(row, name));
    }

    /** As one rule means it, which may be narrower than the name. */
    public Quantity of(Rule rule, String name) {
        return QUANTITIES.rows(rule.id() + "/" + name).stream()
                .findFirst()
                .map(row -> read(row, name))
                .orElseGet(() -> of(name));
    }

    public Quantity resultOf(Rule rule) {
        return of(rule, rule.quantity());
    }

    private Quantity read(Table.Row row, String name) {
        return new Quantity(row.text("symbol"), words.in(row), unitOf(name));
    }

    /** By the longest ending that is one. */
    private String unitOf(String name) {
        for (int at = name.indexOf('_'); at >= 0; at = name.indexOf('_', at + 1)) {
            List<Table.Row> unit = UNITS.rows(name.substring(at + 1));
            if (!unit.isEmpty()) {
                return words.in(unit.get(0));
            }
        }
        return "";
    }
}

package firerisk.report.text;

import firerisk.method.Rule;
import firerisk.method.Table;
import firerisk.method.Units;
import java.util.Optional;

/** The quantities of a site and of the trace, by their names in the contract. A name's ending gives its unit. */
public record Quantities(Words words) {
    private static final Table QUANTITIES = Words.table("quantities");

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
        return new Quantity(
                row.text("symbol"), words.in(row), Units.of(name).map(words::in).orElse(""));
    }
}

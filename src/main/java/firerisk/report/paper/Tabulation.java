package firerisk.report.paper;

import firerisk.report.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table in the making, filled cell by cell. A column that stays empty is left out. */
public final class Tabulation {
    private static final Block.Cell EMPTY = new Block.Cell(List.of(), false);

    private final Numerals numerals;
    private final List<String> headings;
    private final List<List<Block.Cell>> rows = new ArrayList<>();

    public Tabulation(Numerals numerals, List<String> headings) {
        this.numerals = numerals;
        this.headings = headings;
    }

    public Tabulation row() {
        rows.add(new ArrayList<>());
        return this;
    }

    public Tabulation text(@Nullable String text) {
        return add(text == null || text.isEmpty() ? EMPTY : new Block.Cell(List.of(Span.plain(text)), false));
    }

    public Tabulation strong(String text) {
        return add(new Block.Cell(List.of(Span.strong(text)), false));
    }

    /** A number that is written out already. */
    public Tabulation number(@Nullable String text) {
        return add(text == null ? EMPTY : new Block.Cell(List.of(Span.plain(text)), true));
    }

    public Tabulation figure(@Nullable Double value) {
        return number(value == null ? null : numerals.figure(value));
    }

    public Tabulation typed(@Nullable Double value) {
        return number(value == null ? null : numerals.typed(value));
    }

    public Tabulation count(int value) {
        return number(Integer.toString(value));
    }

    public Tabulation risk(double value) {
        return number(numerals.risk(value));
    }

    public Tabulation links(List<String> anchors) {
        return add(new Block.Cell(
                anchors.stream()
                        .flatMap(anchor -> Stream.of(Span.plain(", "), Span.link(anchor)))
                        .skip(1)
                        .toList(),
                false));
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    Block.Grid end(Block.Caption caption) {
        List<Integer> kept = IntStream.range(0, headings.size())
                .filter(column ->
                        rows.stream().anyMatch(row -> !cell(row, column).spans().isEmpty()))
                .boxed()
                .toList();
        return new Block.Grid(
                caption,
                kept.stream().map(headings::get).toList(),
                rows.stream()
                        .map(row ->
                                kept.stream().map(column -> cell(row, column)).toList())
                        .toList());
    }

    private Tabulation add(Block.Cell cell) {
        rows.get(rows.size() - 1).add(cell);
        return this;
    }

    private static Block.Cell cell(List<Block.Cell> row, int column) {
        return column < row.size() ? row.get(column) : EMPTY;
    }
}

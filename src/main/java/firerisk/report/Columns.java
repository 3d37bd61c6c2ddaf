package firerisk.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text, padded so that their cells line up. */
public final class Columns {
    private final List<List<String>> rows = new ArrayList<>();

    /** Users' names are in the cells, so control characters are kept from the terminal. */
    public void add(String... cells) {
        rows.add(Arrays.stream(cells).map(Columns::printable).toList());
    }

    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    public Stream<String> lines() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i ->
                                row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                        .collect(Collectors.joining("  ", "  ", ""))
                        .stripTrailing());
    }
}

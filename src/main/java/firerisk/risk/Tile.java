package firerisk.risk;

import firerisk.risk.site.Grid;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A band of a grid's whole rows, which can be laid apart from the others. */
public record Tile(Grid grid, int firstRow, int rows) {

    public static Tile whole(Grid grid) {
        return new Tile(grid, 0, grid.rows());
    }

    /** The fewest bands of about equal height that average at most so many cells, from north to south. */
    public static List<Tile> split(Grid grid, int cells) {
        long rows = grid.rows();
        int count = (int) Math.min(rows, (rows * grid.columns() + cells - 1) / cells);
        IntUnaryOperator start = tile -> (int) (tile * rows / count);
        return IntStream.range(0, count)
                .mapToObj(tile ->
                        new Tile(grid, start.applyAsInt(tile), start.applyAsInt(tile + 1) - start.applyAsInt(tile)))
                .toList();
    }

    /** The row after its last. */
    int endRow() {
        return firstRow + rows;
    }
}

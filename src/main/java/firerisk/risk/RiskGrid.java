package firerisk.risk;

import firerisk.geometry.Bounds;
import firerisk.geometry.Point;
import firerisk.input.Figures;
import firerisk.risk.site.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Potential risk at the centre of each cell of a grid, for a person in the open. */
public final class RiskGrid {
    /** Enough for values that are good to 1%. */
    private static final int DIGITS = 4;

    private final Grid grid;
    private final double[][] rows;

    /** From all of its rows, the northern one first. */
    public RiskGrid(Grid grid, List<double[]> rows) {
        if (rows.size() != grid.rows()) {
            throw new IllegalArgumentException("a grid of " + grid.rows() + " rows got " + rows.size());
        }
        this.grid = grid;
        this.rows = rows.toArray(double[][]::new);
    }

    static RiskGrid of(Grid grid, List<Layer> layers, Progress progress) {
        return new RiskGrid(grid, lay(Tile.whole(grid), layers, progress));
    }

    /** Each cell sums its layers in one order, so neither the tiles nor the number of threads change anything. */
    static List<double[]> lay(Tile tile, List<Layer> layers, Progress progress) {
        return progress.each(
                "Rows of the map",
                IntStream.range(tile.firstRow(), tile.firstRow() + tile.rows())
                        .boxed()
                        .toList(),
                row -> lay(tile.grid(), row, layers));
    }

    public Grid grid() {
        return grid;
    }

    /** All rows, the northern one first. They are the grid's own arrays. */
    public List<double[]> rows() {
        return List.of(rows);
    }

    /** One row as it is written, from west to east. Rows count from the north. */
    public Stream<String> written(int row) {
        return Arrays.stream(rows[row]).mapToObj(risk -> Figures.show(risk, DIGITS));
    }

    boolean has(int column, int row) {
        return row >= 0 && row < rows.length && column >= 0 && column < rows[row].length;
    }

    public double at(int column, int row) {
        return rows[row][column];
    }

    public double max() {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).max().orElseThrow();
    }

    private static double[] lay(Grid grid, int row, List<Layer> layers) {
        double[] risks = new double[grid.columns()];
        double y = grid.centreY(row);
        for (Layer layer : layers) {
            Bounds bounds = layer.field().bounds();
            if (y >= bounds.minY() && y <= bounds.maxY()) {
                int last = grid.columnAt(bounds.maxX());
                for (int column = grid.columnAt(bounds.minX()); column <= last; column++) {
                    risks[column] += layer.frequency() * layer.field().at(new Point(grid.centreX(column), y));
                }
            }
        }
        return risks;
    }
}

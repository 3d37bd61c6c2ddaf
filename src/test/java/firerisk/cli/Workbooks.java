package firerisk.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** Workbooks written by POI, which shares no code with the product's reader. */
public final class Workbooks {
    private Workbooks() {}

    /** The example's table, with its numbers as numbers. */
    public static byte[] ofDepot(Workbook empty, Consumer<Sheet> change) throws IOException {
        try (Workbook book = empty) {
            Sheet sheet = book.createSheet("Парк");
            for (String line :
                    Desk.CSV.replace(",", ".").replace(" 000", "000").lines().toList()) {
                Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                for (String text : line.split(";", -1)) {
                    Cell cell = row.createCell(row.getPhysicalNumberOfCells());
                    if (text.matches("[\\d.]+")) {
                        cell.setCellValue(Double.parseDouble(text));
                    } else {
                        cell.setCellValue(text);
                    }
                }
            }
            change.accept(sheet);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }
}

package firerisk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A site past one of the stated limits, and words of its refusal. */
public record Oversized(String limit, Path file, String refusal) {
    private static final Example DEPOT = Example.of("site-oil-depot");
    private static final String TANK = DEPOT.at("/equipment/0").toString();
    private static final String HEADER = "id;type;x;y;substance;liquid_volume_m3;liquid_height_m;diameter_m\n";

    /** Writes one for each limit. */
    public static List<Oversized> writeAll(Path folder) throws IOException {
        Shelf shelf = new Shelf(folder, new ArrayList<>());
        shelf.add("bytes.json", " ".repeat(50_000_001), "more than 50000000 bytes");
        shelf.add("values.json", "[" + "{\"a\":0},".repeat(1_000_001) + "0]", "more than 2000000 values");
        shelf.add("nesting.json", "[".repeat(1_000_000), "more than 100 levels");
        shelf.add("bytes.yaml", "# a\n".repeat(750_001), "more than 3000000 bytes");
        shelf.add("values.yaml", "- a: 0\n".repeat(50_001), "more than 100000 values");
        shelf.add("nesting.yaml", "[\n".repeat(1_000_000), "more than 100 levels");
        shelf.add("line.yaml", "name: " + "a".repeat(2_900_000), "more than 100000 characters on one line");
        shelf.add("aliases.yaml", "- &a 0\n" + "- *a\n".repeat(20_001), "more than 20000 aliases");
        shelf.add(
                "aliases-of-aliases.yaml",
                "a0: &a0 [0]\n"
                        + repeated(
                                30, i -> "a" + (i + 1) + ": &a" + (i + 1) + " [" + ("*a" + i + ", ").repeat(9) + "]\n"),
                "more than 100000 values");
        String tanks = repeated(10_001, i -> TANK.replace("РВС-1", "T" + i) + ",\n");
        String crowded = DEPOT.with("/equipment", "TANKS").at("").toString().replace("\"TANKS\"", "[\n" + tanks + "]");
        shelf.add("equipment.json", crowded, "/equipment: must have from 0 to 10000 items, got 10001");
        shelf.add(
                "vertices.json",
                DEPOT.with("/areas/0/polygon", Collections.nCopies(1001, List.of(0, 0))),
                "/areas/0/polygon: must have from 3 to 1000 items");
        shelf.add(
                "pipe.json",
                Example.of("site-workshop").withJson("/equipment/1/path", "[[0, 0], [100001, 0]]"),
                "must be from 0.1 m to 100 km long");
        shelf.add("distance.json", DEPOT.with("/points/0/position/0", 1.1e8), "must be at most 100000000");
        shelf.add(
                "cells.json",
                LargeSite.of(1000, 1000).withJson("/grid", "{'cell_m': 0.1, 'bounds': [0, 0, 400, 400]}"),
                "at most 10000000 cells");
        shelf.add(
                "problems.json",
                DEPOT.with("/equipment", Collections.nCopies(10_000, Example.json("{'type': 'pump'}"))),
                "more than 10000 problems");
        shelf.add(
                "sheets.json",
                DEPOT.with("/equipment", Collections.nCopies(101, "rows.csv")),
                "more than 100 spreadsheets");
        shelf.addSheet("bytes.csv", ";".repeat(10_000_001), "more than 10000000 bytes");
        shelf.addSheet(
                "rows.csv", HEADER + "T;fixed-roof-tank;0;0;diesel;100;5;5\n".repeat(20_000), "more than 20000 rows");
        shelf.addSheet("cells.csv", HEADER + ("1;".repeat(100) + "\n").repeat(5001), "more than 500000 cells");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("unpacked.xlsx")))) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            for (int i = 0; i < 300; i++) {
                zip.write(" ".repeat(1_000_000).getBytes(StandardCharsets.UTF_8));
            }
        }
        shelf.addSiteOf("unpacked.xlsx", "more than 30000000 bytes when unpacked");
        return shelf.sites();
    }

    private static String repeated(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }

    private record Shelf(Path folder, List<Oversized> sites) {
        void add(String name, String text, String refusal) throws IOException {
            sites.add(new Oversized(name, Files.writeString(folder.resolve(name), text), refusal));
        }

        void add(String name, Example site, String refusal) throws IOException {
            add(name, site.at("").toString(), refusal);
        }

        void addSheet(String name, String text, String refusal) throws IOException {
            Files.writeString(folder.resolve(name), text);
            addSiteOf(name, refusal);
        }

        void addSiteOf(String sheet, String refusal) throws IOException {
            Path site = Files.write(
                    folder.resolve(sheet + ".json"),
                    DEPOT.with("/equipment", sheet).bytes());
            sites.add(new Oversized(sheet, site, refusal));
        }
    }
}

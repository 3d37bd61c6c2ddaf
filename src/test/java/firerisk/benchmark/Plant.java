package firerisk.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import firerisk.Example;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A generated site of square plots, each with four tanks in a bund or with a process unit of eight items. Every size, pressure
 * and temperature is drawn at random, so no two items are alike. Each hundred items have a crew, a yard among them and a control
 * room; a village and a works stand outside. The weather is the petrol farm's: eight winds of four speeds.
 */
public final class Plant {
    private static final double PLOT = 150;
    private static final int ITEMS_TO_A_CREW = 100;
    private static final double PIPE_LENGTH = 100;
    private static final double CELL = 2;
    private static final List<String> FUELS = List.of("petrol-ai-93-summer", "diesel-summer");

    private final Random random = new Random(404);
    private final int across;
    private final List<JsonNode> equipment = new ArrayList<>();
    private final List<JsonNode> bunds = new ArrayList<>();
    private final List<JsonNode> areas = new ArrayList<>();
    private final List<JsonNode> people = new ArrayList<>();
    private int plots;
    private double x;
    private double y;

    private Plant(int plots) {
        across = (int) Math.ceil(Math.sqrt(plots));
    }

    /** Petrol and diesel tanks, in fours, under a square grid of 2 m cells. */
    public static Example tankFarm(int tanks, int cellsAcross) {
        Plant plant = new Plant(tanks / 4);
        while (plant.equipment.size() < tanks) {
            plant.addTanks();
        }
        return plant.site(cellsAcross);
    }

    /** Of each 20 items, 4 are tanks, 6 vessels, 6 pumps, 2 compressors and 2 pipes of 100 m. */
    public static Example refinery(int items, int cellsAcross) {
        Plant plant = new Plant(3 * items / 20);
        while (plant.equipment.size() < items) {
            plant.addUnit();
            plant.addTanks();
            plant.addUnit();
        }
        return plant.site(cellsAcross);
    }

    private void nextPlot() {
        int row = plots / across;
        x = PLOT * (plots++ % across);
        y = PLOT * row;
        if (equipment.size() >= ITEMS_TO_A_CREW * people.size()) {
            int crew = people.size();
            area("yard-" + crew, "on-site", false, x - 5, y - 5, 125, 125);
            area("control-room-" + crew, "on-site", true, x + 128, y + 30, 12, 20);
            people.add(json(
                    "{'id': 'crew-%d', 'count': 8, 'presence': [{'area': 'yard-%1$d', 'share': 0.05}, {'area': 'control-room-%1$d', 'share': 0.15}]}",
                    crew));
        }
    }

    private void addTanks() {
        nextPlot();
        String bund = "bund-" + plots;
        bunds.add(json(
                "{'id': '%s', 'height_m': %.2f, 'polygon': %s}",
                bund, draw(1.2, 2), rectangle(x, y, draw(90, 110), draw(90, 110))));
        for (int tank = 0; tank < 4; tank++) {
            double diameter = draw(10, 34);
            double level = draw(7, 11.5);
            int row = tank / 2;
            item(random.nextBoolean() ? "fixed-roof-tank" : "floating-roof-tank", FUELS.get(random.nextInt(2)))
                    .put("diameter_m", diameter)
                    .put("height_m", 12)
                    .put("liquid_height_m", level)
                    .put("liquid_volume_m3", Math.floor(Math.PI * diameter * diameter / 4 * level))
                    .put("bund", bund)
                    .set("position", point(x + 23 + 44 * (tank % 2), y + 23 + 44 * row));
        }
    }

    private void addUnit() {
        nextPlot();
        for (int vessel = 0; vessel < 2; vessel++) {
            standing("pressure-vessel", "lpg", "liquefied-gas")
                    .put("liquid_volume_m3", draw(10, 100))
                    .put("relief_absolute_pressure_kpa", draw(1800, 2000));
        }
        standing("reactor", "toluene", "liquid")
                .put("liquid_volume_m3", draw(3, 20))
                .put("liquid_height_m", draw(2, 4))
                .put("temperature_c", draw(60, 100))
                .put("gauge_pressure_kpa", draw(150, 400))
                .put("relief_absolute_pressure_kpa", draw(800, 1000));
        piped(standing("pump", "lpg", "liquefied-gas"), 1500, 1800).put("isolated_length_m", draw(5, 20));
        for (String fuel : FUELS) {
            piped(standing("pump", fuel, "liquid"), 300, 900).put("isolated_length_m", draw(5, 20));
        }
        piped(standing("compressor", "methane", "gas"), 500, 2500).put("isolated_length_m", draw(5, 20));
        addPipe();
    }

    /** Of petrol, gas or liquefied gas in turn, with one bend. */
    private void addPipe() {
        ObjectNode pipe = switch (equipment.size() % 3) {
            case 0 -> piped(item("pipeline", FUELS.get(0)).put("phase", "liquid"), 300, 900);
            case 1 -> piped(item("pipeline", "methane").put("phase", "gas"), 300, 1200);
            default -> piped(item("pipeline", "lpg").put("phase", "liquefied-gas"), 1500, 1800);
        };
        double first = draw(20, 80);
        double startX = x + draw(0, 30);
        double startY = y + draw(0, 30);
        pipe.putArray("path")
                .add(point(startX, startY))
                .add(point(startX + first, startY))
                .add(point(startX + first, startY + PIPE_LENGTH - first));
    }

    private ObjectNode piped(ObjectNode item, double leastPressure, double mostPressure) {
        return item.put("gauge_pressure_kpa", draw(leastPressure, mostPressure))
                .put("pipe_diameter_mm", Math.rint(draw(50, 200)))
                .put("isolation", "automatic");
    }

    private ObjectNode standing(String type, String substance, String phase) {
        ObjectNode item = item(type, substance).set("position", point(x + draw(5, 110), y + draw(5, 110)));
        return type.equals("compressor") ? item : item.put("phase", phase);
    }

    private ObjectNode item(String type, String substance) {
        ObjectNode item = (ObjectNode) json(
                "{'id': 'item-%d', 'type': '%s', 'substance': '%s', 'temperature_c': %.3f}",
                equipment.size(), type, substance, draw(25, 36));
        equipment.add(item);
        return item;
    }

    private Example site(int cellsAcross) {
        double middle = PLOT * across / 2;
        double half = CELL * cellsAcross / 2;
        area("village", "off-site", true, 2 * middle + 400, middle - 200, 200, 400);
        area("works", "off-site", false, middle - 50, -300, 100, 60);
        people.add(json("{'id': 'villagers', 'count': 300, 'presence': [{'area': 'village', 'share': 1}]}"));
        people.add(json("{'id': 'neighbours', 'count': 40, 'presence': [{'area': 'works', 'share': 0.23}]}"));
        return Example.of("site-petrol-farm")
                .without("/origin")
                .without("/points")
                .with("/name", equipment.size() + " generated items")
                .with("/equipment", equipment)
                .with("/bunds", bunds)
                .with("/areas", areas)
                .with("/people", people)
                .with(
                        "/grid",
                        json("{'cell_m': %s, 'bounds': [%2$s, %2$s, %3$s, %3$s]}", CELL, middle - half, middle + half));
    }

    private void area(
            String id, String location, boolean indoors, double west, double south, double wide, double high) {
        areas.add(json(
                "{'id': '%s', 'location': '%s', 'indoors': %s, 'polygon': %s}",
                id, location, indoors, rectangle(west, south, wide, high)));
    }

    private double draw(double least, double most) {
        return Math.rint(1000 * random.nextDouble(least, most)) / 1000;
    }

    private static String rectangle(double west, double south, double wide, double high) {
        return List.of(
                        point(west, south),
                        point(west + wide, south),
                        point(west + wide, south + high),
                        point(west, south + high))
                .toString();
    }

    private static JsonNode point(double x, double y) {
        return json("[%.3f, %.3f]", x, y);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static JsonNode json(String format, Object... values) {
        return Example.json(String.format(Locale.ROOT, format, values));
    }
}

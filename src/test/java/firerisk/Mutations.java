package firerisk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded damage to an input, in its values or in its bytes. */
public final class Mutations {
    private static final List<JsonNode> ODD = Example.json("""
            [null, true, 0, -0.0, -1, 0.5, 1, 1e-320, 1e-9, 1e9, 1e308, 2147483648, "", " ", "1,5", "1,000", "III", "NaN",
             "a/b~", "\\u0000<&>", "tanks.csv", [], [[]], [0, 0], {}, {"based_on": "petrol"}, {"id": "x"}]""").valueStream().toList();
    private static final double[] FACTORS = {-1, 1e-3, 0.1, 0.5, 0.999, 1.001, 2, 10, 1e3};
    private static final String SIGNS = "{}[]\",:;#&*!|>-'\\\n\r\t 0.eя\ufeff\u0000";

    private final Random random;

    public Mutations(long seed) {
        this.random = new Random(seed);
    }

    /** With one or two values changed, moved, repeated or taken out. */
    public Example ofValues(Example event) {
        JsonNode copy = event.at("").deepCopy();
        for (int i = random.nextInt(2); i >= 0; i--) {
            List<Place> places = placesIn(copy).toList();
            Place place = any(places);
            JsonNode old = place.value();
            switch (random.nextInt(old.isNumber() ? 8 : 4)) {
                case 0 -> place.remove();
                case 1 -> place.set(any(ODD).deepCopy());
                case 2 -> place.set(any(places).value().deepCopy());
                case 3 -> place.repeat();
                default ->
                    place.set(Example.json(String.valueOf(Math.max(
                            -1e308, Math.min(1e308, old.asDouble() * FACTORS[random.nextInt(FACTORS.length)])))));
            }
        }
        return new Example(copy);
    }

    /** Cut short, or with a few bytes replaced by others. */
    public byte[] ofBytes(byte[] bytes) {
        int start = random.nextInt(bytes.length);
        int end = random.nextInt(10) == 0 ? bytes.length : Math.min(bytes.length, start + random.nextInt(3));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, start);
        if (random.nextInt(4) == 0) {
            out.write(random.nextInt(256));
        } else {
            out.writeBytes(
                    String.valueOf(SIGNS.charAt(random.nextInt(SIGNS.length()))).getBytes(StandardCharsets.UTF_8));
        }
        out.write(bytes, end, bytes.length - end);
        return out.toByteArray();
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static Stream<Place> placesIn(JsonNode node) {
        Stream<Place> own = node.isObject()
                ? node.propertyStream().map(field -> new Place(node, field.getKey(), 0))
                : IntStream.range(0, node.size()).mapToObj(index -> new Place(node, null, index));
        return Stream.concat(own, node.valueStream().flatMap(Mutations::placesIn));
    }

    private record Place(JsonNode parent, String key, int index) {
        JsonNode value() {
            return key == null ? parent.get(index) : parent.get(key);
        }

        void set(JsonNode value) {
            if (parent instanceof ArrayNode list) {
                list.set(index, value);
            } else {
                ((ObjectNode) parent).set(key, value);
            }
        }

        void remove() {
            if (parent instanceof ArrayNode list) {
                list.remove(index);
            } else {
                ((ObjectNode) parent).remove(key);
            }
        }

        void repeat() {
            if (parent instanceof ArrayNode list) {
                list.insert(index, value().deepCopy());
            } else {
                ((ObjectNode) parent).set(key + "s", value().deepCopy());
            }
        }
    }
}

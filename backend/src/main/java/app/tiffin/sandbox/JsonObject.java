package app.tiffin.sandbox;

import io.micronaut.json.tree.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object. Lunch Money writes its null fields out, so this does too. */
final class JsonObject {

    static final Instant LONG_AGO = Instant.parse("2026-01-01T00:00:00Z");

    private final Map<String, JsonNode> fields = new LinkedHashMap<>();

    static JsonObject of(String name, @Nullable Object value) {
        return new JsonObject().with(name, value);
    }

    JsonObject with(String name, @Nullable Object value) {
        fields.put(name, node(value));
        return this;
    }

    JsonObject withNull(String... names) {
        for (String name : names) {
            with(name, null);
        }
        return this;
    }

    JsonObject withStamps() {
        return with("created_at", LONG_AGO).with("updated_at", LONG_AGO);
    }

    /** Money is a string with four decimals, beside its worth in the budget's currency as a number. */
    JsonObject withMoney(String name, BigDecimal amount) {
        return with(name, amount.setScale(4).toPlainString()).with("to_base", amount);
    }

    JsonNode toNode() {
        return JsonNode.createObjectNode(fields);
    }

    private static JsonNode node(@Nullable Object value) {
        if (value instanceof JsonObject object) {
            return object.toNode();
        }
        if (value instanceof Collection<?> items) {
            return JsonNode.createArrayNode(items.stream().map(JsonObject::node).toList());
        }
        return value == null
                ? JsonNode.nullNode()
                : JsonNode.from(value instanceof Temporal ? value.toString() : value);
    }
}

package app.tiffin.sandbox;

import java.math.BigDecimal;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a request gave, in its query or its body. A value of the wrong kind throws, and so ends as a 400. */
record RequestValues(Map<?, ?> values) {

    static RequestValues object(@Nullable Object parsed) {
        if (parsed instanceof Map<?, ?> values) {
            return new RequestValues(values);
        }
        throw new IllegalArgumentException("must be object");
    }

    static RequestValues query(URI address) {
        Map<String, String> values = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(address.getRawQuery(), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                values.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        }
        return new RequestValues(values);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    void allowOnly(Set<String> names) {
        require(names.containsAll(values.keySet()), "must NOT have additional properties");
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name)).map(Object::toString);
    }

    Optional<String> text(String name, int longest) {
        Optional<String> text = text(name);
        require(text.orElse("").length() <= longest, name + " must NOT have more than " + longest + " characters");
        return text;
    }

    String required(String name) {
        return text(name).orElseThrow(() -> new IllegalArgumentException("Missing required property '" + name + "'"));
    }

    boolean flag(String name) {
        return text(name).filter("true"::equals).isPresent();
    }

    Optional<Long> number(String name) {
        return text(name).map(Long::valueOf);
    }

    BigDecimal money(String name) {
        require(required(name).matches("-?\\d+(\\.\\d{1,4})?"), name + " must be a number with at most four decimals");
        return new BigDecimal(required(name));
    }

    Optional<LocalDate> day(String name) {
        return text(name).map(LocalDate::parse);
    }

    Optional<Instant> moment(String name) {
        return text(name)
                .map(text -> text.contains("T")
                        ? Instant.parse(text)
                        : LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant());
    }

    List<?> list(String name) {
        return values.get(name) instanceof List<?> items ? items : List.of();
    }

    List<Long> numbers(String name) {
        return list(name).stream()
                .map(item -> Long.valueOf(String.valueOf(item)))
                .toList();
    }
}

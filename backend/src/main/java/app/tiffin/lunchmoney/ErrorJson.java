package app.tiffin.lunchmoney;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why a request was turned down. */
@Serdeable.Deserializable
record ErrorJson(@Nullable String message, @Nullable List<Detail> errors) {

    private static final int LONGEST_REASON = 500;

    List<Detail> details() {
        return Fields.orNone(errors);
    }

    String reason() {
        String details =
                details().stream().map(Detail::reason).distinct().limit(3).collect(Collectors.joining("; "));
        return Fields.text(
                Fields.firstGiven(details, Fields.firstGiven(message, "no reason was given")), LONGEST_REASON);
    }

    /** The transactions of a request that this error is about, each with its reason. */
    Map<Long, String> reasonsFor(List<Long> ids) {
        if (ids.size() == 1) {
            return Map.of(ids.get(0), reason());
        }
        Map<Long, String> reasons = new HashMap<>();
        for (Detail detail : details()) {
            Stream<Long> byPlace = detail.places().stream()
                    .filter(place -> place >= 0 && place < ids.size())
                    .map(ids::get);
            Stream.concat(Stream.of(detail.transactionId(), detail.id()).filter(Objects::nonNull), byPlace)
                    .filter(ids::contains)
                    .findFirst()
                    .ifPresent(id -> reasons.putIfAbsent(id, detail.reason()));
        }
        return reasons;
    }

    /** One fault. Lunch Money has several ways of pointing at the part of the request that has it. */
    @Serdeable.Deserializable
    record Detail(
            @Nullable String errMsg,
            @Nullable String instancePath,
            @JsonProperty("transaction_index") @Nullable Integer transactionIndex,
            @JsonProperty("transactions_indices") @Nullable List<Integer> transactionsIndices,
            @JsonProperty("ids_index") @Nullable Integer idsIndex,
            @JsonProperty("transaction_id") @Nullable Long transactionId,
            @Nullable Long id) {

        private static final Pattern PATH = Pattern.compile("/(?:transactions|ids)/(\\d{1,6})(?:/(\\w+))?");

        /** Places in the request's list of transactions or ids. */
        List<Integer> places() {
            Matcher path = path();
            Integer inPath = path.find() ? Integer.valueOf(path.group(1)) : null;
            return Stream.concat(
                            Stream.of(transactionIndex, idsIndex, inPath), Fields.orNone(transactionsIndices).stream())
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
        }

        /** A schema's message, such as "must be string", names its field in the path alone. */
        String reason() {
            Matcher path = path();
            String field = path.find() && path.group(2) != null ? path.group(2) + " " : "";
            return Fields.text(field + Fields.firstGiven(errMsg, "was refused"), LONGEST_REASON);
        }

        private Matcher path() {
            return PATH.matcher(Objects.requireNonNullElse(instancePath, ""));
        }
    }
}

package app.tiffin.lunchmoney;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import app.tiffin.quota.Lane;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.micronaut.http.HttpMethod;
import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Deletes and updates. Each returns the transactions that Lunch Money left as they were, with its reasons. */
record TransactionWrites(ApiCaller api, Lane lane) {

    Map<Long, String> delete(List<Long> ids) {
        Map<Long, BulkWrite.Objection> objections = BulkWrite.write(
                api, lane, ids, part -> Call.command(HttpMethod.DELETE, "/transactions", new Ids(part)));
        objections.values().removeIf(alreadyGone -> alreadyGone.status() == 404);
        return reasons(objections);
    }

    /** Only the route for a single transaction can leave the balance alone. */
    Map<Long, String> setAmount(long id, BigDecimal amount, boolean moveBalance) {
        Call<Boolean> call = Call.command(
                HttpMethod.PUT,
                "/transactions/" + id + "?update_balance=" + moveBalance,
                new NewAmount(Fields.decimal(amount.negate())));
        return reasons(BulkWrite.write(api, lane, List.of(id), part -> call));
    }

    Map<Long, String> setCategories(Map<Long, Optional<Long>> categoryIds) {
        return reasons(BulkWrite.write(api, lane, categoryIds.keySet(), part -> {
            List<NewCategoryId> changes = part.stream()
                    .map(id -> new NewCategoryId(
                            id, requireNonNull(categoryIds.get(id)).orElse(null)))
                    .toList();
            return Call.command(HttpMethod.PUT, "/transactions", new NewCategoryIds(changes));
        }));
    }

    private static Map<Long, String> reasons(Map<Long, BulkWrite.Objection> objections) {
        return objections.entrySet().stream()
                .collect(toMap(Map.Entry::getKey, each -> each.getValue().reason()));
    }

    @Serdeable.Serializable
    record Ids(List<Long> ids) {}

    @Serdeable.Serializable
    record NewAmount(String amount) {}

    @Serdeable.Serializable
    record NewCategoryIds(List<NewCategoryId> transactions) {}

    /** The null is written out, since it is what removes a category. */
    @Serdeable.Serializable(naming = SnakeCaseStrategy.class)
    @JsonInclude(JsonInclude.Include.ALWAYS)
    record NewCategoryId(long id, @Nullable Long categoryId) {}
}

package app.tiffin.lunchmoney;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Transaction;
import app.tiffin.quota.Lane;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.micronaut.http.HttpMethod;
import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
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
    Optional<String> setAmount(Transaction current, BigDecimal amount, boolean moveBalance) {
        return update(current, moveBalance, new NewAmount(Fields.decimal(amount.negate()), statusOf(current)));
    }

    Optional<String> setNotes(Transaction current, String notes) {
        return update(current, false, new NewNotes(Fields.text(notes, InsertJson.LONGEST_NOTES), statusOf(current)));
    }

    Optional<String> writeOne(long id, Call<Boolean> call) {
        return Optional.ofNullable(
                reasons(BulkWrite.write(api, lane, List.of(id), part -> call)).get(id));
    }

    private Optional<String> update(Transaction current, boolean moveBalance, Object change) {
        return writeOne(
                current.id(),
                Call.command(
                        HttpMethod.PUT, "/transactions/" + current.id() + "?update_balance=" + moveBalance, change));
    }

    Map<Long, String> setCategories(Map<Transaction, Optional<Long>> categoryIds) {
        Map<Long, NewCategoryId> changes = new LinkedHashMap<>();
        categoryIds.forEach((current, categoryId) ->
                changes.put(current.id(), new NewCategoryId(current.id(), categoryId.orElse(null), statusOf(current))));
        return reasons(BulkWrite.write(
                api,
                lane,
                changes.keySet(),
                part -> Call.command(
                        HttpMethod.PUT,
                        "/transactions",
                        new NewCategoryIds(part.stream().map(changes::get).toList()))));
    }

    private static String statusOf(Transaction current) {
        return current.reviewed() ? "reviewed" : "unreviewed";
    }

    private static Map<Long, String> reasons(Map<Long, BulkWrite.Objection> objections) {
        return objections.entrySet().stream()
                .collect(toMap(Map.Entry::getKey, each -> each.getValue().reason()));
    }

    @Serdeable.Serializable
    record Ids(List<Long> ids) {}

    @Serdeable.Serializable
    record NewAmount(String amount, String status) {}

    @Serdeable.Serializable
    record NewNotes(String notes, String status) {}

    @Serdeable.Serializable
    record NewCategoryIds(List<NewCategoryId> transactions) {}

    /** The null is written out, since it is what removes a category. */
    @Serdeable.Serializable(naming = SnakeCaseStrategy.class)
    @JsonInclude(JsonInclude.Include.ALWAYS)
    record NewCategoryId(long id, @Nullable Long categoryId, String status) {}
}

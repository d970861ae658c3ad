package app.tiffin.lunchmoney;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.budget.Transaction.TransactionKind;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stored transaction. In Lunch Money a positive amount is money out. */
@Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
record TransactionJson(
        @Nullable Long id,
        String date,
        String amount,
        String currency,
        @Nullable String payee,
        @Nullable String originalName,
        @Nullable String notes,
        @Nullable List<Long> tagIds,
        @Nullable String externalId,
        @Nullable Long manualAccountId,
        @Nullable Long plaidAccountId,
        @Nullable String source,
        @Nullable Long categoryId,
        @Nullable Long recurringId,
        @Nullable String status,
        @JsonProperty("is_split_parent") @Nullable Boolean splitParent,
        @Nullable Long splitParentId,
        @JsonProperty("is_group_parent") @Nullable Boolean groupParent,
        @Nullable Object customMetadata,
        @Nullable String createdAt,
        String updatedAt,
        @Nullable List<PartJson> children) {

    @Serdeable.Deserializable
    record PartJson(String amount) {}

    static Call<StoredTransaction> one(long id) {
        return Call.get("/transactions/" + id, TransactionJson.class, TransactionJson::toStored);
    }

    StoredTransaction toStored() {
        Object importId = customMetadata instanceof Map<?, ?> metadata ? metadata.get(InsertJson.IMPORT_KEY) : null;
        return new StoredTransaction(
                toTransaction(),
                accountRef(),
                Fields.moment(Objects.requireNonNullElse(createdAt, updatedAt)),
                Objects.toString(importId, null),
                notes,
                Fields.orNone(tagIds),
                Fields.orNone(children).stream()
                        .map(part -> Fields.decimal(part.amount()).negate())
                        .toList());
    }

    private Transaction toTransaction() {
        return new Transaction(
                Fields.required(id),
                LocalDate.parse(date),
                Fields.decimal(amount).negate(),
                Fields.required(currency).intern(),
                Objects.requireNonNullElse(payee, ""),
                originalName,
                externalId,
                externalId == null && plaidAccountId != null && "api".equals(source),
                categoryId,
                recurringId,
                "reviewed".equals(status),
                kind(),
                Fields.moment(updatedAt));
    }

    private @Nullable AccountRef accountRef() {
        if (plaidAccountId != null) {
            return AccountRef.plaid(plaidAccountId);
        }
        return manualAccountId == null ? null : AccountRef.manual(manualAccountId);
    }

    private TransactionKind kind() {
        if (Boolean.TRUE.equals(groupParent)) {
            return TransactionKind.GROUP_PARENT;
        }
        if (splitParentId != null) {
            return TransactionKind.SPLIT_CHILD;
        }
        return Boolean.TRUE.equals(splitParent) ? TransactionKind.SPLIT_PARENT : TransactionKind.WHOLE;
    }
}

package app.tiffin.lunchmoney;

import app.tiffin.budget.AccountRef;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An insert. It never sets {@code skip_duplicates}, which would drop the second of two real coffees. */
@Serdeable.Serializable(naming = SnakeCaseStrategy.class)
record InsertJson(List<NewTransactionJson> transactions, boolean applyRules, boolean skipBalanceUpdate) {

    // Version 2 allows more than version 1 did, but does not say how much.
    private static final int LONGEST_PAYEE = 140;
    static final int LONGEST_NOTES = 349;

    /** The key of the import's id in a transaction's custom metadata. It is a stored format. */
    static final String IMPORT_KEY = "tiffin_import";

    static InsertJson of(UUID importId, List<NewTransaction> rows, boolean moveBalance, boolean applyRules) {
        Map<String, String> metadata = Map.of(IMPORT_KEY, importId.toString());
        return new InsertJson(rows.stream().map(row -> row(row, metadata)).toList(), applyRules, !moveBalance);
    }

    private static NewTransactionJson row(NewTransaction row, Map<String, String> metadata) {
        AccountRef account = row.account();
        String notes = row.notes();
        return new NewTransactionJson(
                row.externalId(),
                account.synced() ? null : account.id(),
                account.synced() ? account.id() : null,
                row.date().toString(),
                Fields.decimal(row.amount().negate()),
                row.currency().toLowerCase(Locale.ROOT),
                Fields.text(Fields.firstGiven(row.payee(), row.originalName()), LONGEST_PAYEE),
                Fields.text(row.originalName(), LONGEST_PAYEE),
                notes == null ? null : Fields.text(notes, LONGEST_NOTES),
                row.categoryId(),
                row.recurringId(),
                row.tagIds().isEmpty() ? null : row.tagIds(),
                "unreviewed",
                metadata);
    }

    /** Left out, the currency would be the budget's rather than the account's. */
    @Serdeable.Serializable(naming = SnakeCaseStrategy.class)
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record NewTransactionJson(
            String externalId,
            @Nullable Long manualAccountId,
            @Nullable Long plaidAccountId,
            String date,
            String amount,
            String currency,
            String payee,
            String originalName,
            @Nullable String notes,
            @Nullable Long categoryId,
            @Nullable Long recurringId,
            @Nullable List<Long> tagIds,
            String status,
            Map<String, String> customMetadata) {}
}

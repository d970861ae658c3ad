package app.tiffin.sandbox;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transaction as the sandbox holds it. Negative is money out.
 *
 * @param account the account's name
 * @param source {@code api} for one that was imported
 */
public record SandboxTransaction(
        long id,
        String account,
        LocalDate date,
        BigDecimal amount,
        String currency,
        String payee,
        String originalName,
        @Nullable String notes,
        @Nullable Long categoryId,
        @Nullable Long recurringId,
        List<Long> tagIds,
        @Nullable String externalId,
        boolean reviewed,
        String source,
        @Nullable Long splitParentId,
        Instant updatedAt) {

    JsonObject toJson(SandboxAccount holder, boolean splitParent) {
        return JsonObject.of("id", id)
                .with("date", date)
                .withMoney("amount", amount.negate())
                .with("currency", currency)
                .with("payee", payee)
                .with("original_name", originalName)
                .with("notes", notes)
                .with("category_id", categoryId)
                .with("recurring_id", recurringId)
                .with("tag_ids", tagIds)
                .with("external_id", externalId)
                .with("manual_account_id", holder.isSynced() ? null : holder.id)
                .with("plaid_account_id", holder.isSynced() ? holder.id : null)
                .with("status", reviewed ? "reviewed" : "unreviewed")
                .with("source", source)
                .with("is_pending", false)
                .with("is_split_parent", splitParent)
                .with("split_parent_id", splitParentId)
                .with("is_group_parent", false)
                .withNull("group_parent_id")
                .with("created_at", updatedAt)
                .with("updated_at", updatedAt);
    }
}

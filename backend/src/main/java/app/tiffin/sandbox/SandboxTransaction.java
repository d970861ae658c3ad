package app.tiffin.sandbox;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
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
        @Nullable Map<?, ?> metadata,
        Instant createdAt,
        Instant updatedAt) {

    SandboxTransaction updated(
            BigDecimal newAmount, @Nullable Long newCategoryId, @Nullable String newNotes, Instant now) {
        return new SandboxTransaction(
                id,
                account,
                date,
                newAmount,
                currency,
                payee,
                originalName,
                newNotes,
                newCategoryId,
                recurringId,
                tagIds,
                externalId,
                reviewed,
                source,
                splitParentId,
                metadata,
                createdAt,
                now);
    }

    SandboxTransaction part(
            long partId, BigDecimal share, @Nullable Long partCategoryId, @Nullable String partNotes, Instant now) {
        return new SandboxTransaction(
                partId,
                account,
                date,
                share,
                currency,
                payee,
                originalName,
                partNotes,
                partCategoryId,
                null,
                tagIds,
                null,
                reviewed,
                "split",
                id,
                null,
                now,
                now);
    }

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
                .with("created_at", createdAt)
                .with("updated_at", updatedAt);
    }
}

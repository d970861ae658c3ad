package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.text.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The transactions that Tiffin created in an account, indexed for finding the rows of a batch. */
final class AccountContents {

    private record ContentKey(LocalDate date, BigDecimal amount) {
        ContentKey {
            amount = amount.stripTrailingZeros();
        }
    }

    private final Map<String, Transaction> byExternalId = new HashMap<>();
    private final Map<ContentKey, List<Transaction>> withoutId = new HashMap<>();

    private final Set<Long> created;

    /** @param created the ids of the transactions that the import in question created */
    AccountContents(List<Transaction> listed, Set<Long> created) {
        this.created = created;
        // A synced account can hold the same row twice. The transaction that this import created is then preferred.
        List<Transaction> ownFirst = listed.stream()
                .sorted(Comparator.comparing(each -> !created.contains(each.id())))
                .toList();
        for (Transaction each : ownFirst) {
            if (each.externalId() != null) {
                byExternalId.putIfAbsent(each.externalId(), each);
            } else if (each.isBankLine()) {
                withoutId
                        .computeIfAbsent(new ContentKey(each.date(), each.amount()), key -> new ArrayList<>())
                        .add(each);
            }
        }
    }

    boolean wasCreatedByThisImport(long transactionId) {
        return created.contains(transactionId);
    }

    /** The transactions that these rows became, by the rows' external ids. */
    Map<String, Transaction> find(List<ImportRow> rows) {
        Map<String, Transaction> found = new HashMap<>();
        for (ImportRow row : rows) {
            String externalId = row.externalId().toString();
            Optional.ofNullable(byExternalId.get(externalId))
                    .or(() -> takeWithoutId(row))
                    .ifPresent(made -> found.put(externalId, made));
        }
        return found;
    }

    /** Finds a transaction that has lost its external id. A long description was shortened when it was sent. */
    private Optional<Transaction> takeWithoutId(ImportRow row) {
        List<Transaction> alike = withoutId.getOrDefault(
                new ContentKey(
                        requireNonNull(row.entry().date()),
                        requireNonNull(row.entry().amount())),
                List.of());
        String description = Words.fold(row.source().description());
        Optional<Transaction> match = alike.stream()
                .filter(each -> description.startsWith(Words.fold(requireNonNullElse(each.originalName(), ""))))
                .findFirst();
        match.ifPresent(alike::remove);
        return match;
    }
}

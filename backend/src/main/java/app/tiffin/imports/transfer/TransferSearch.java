package app.tiffin.imports.transfer;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Category;
import app.tiffin.budget.Transaction;
import app.tiffin.category.TransferCategory;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.RowKey;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.match.ExternalId;
import app.tiffin.match.transfer.TransferPair;
import app.tiffin.match.transfer.TransferPairer;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the possible legs of one import's transfers as it is planned. It keeps only amounts that may pair. */
public final class TransferSearch {

    private record ListedTransaction(AccountRef account, Transaction transaction) {}

    private final Set<BigDecimal> ownAmounts;
    private final Map<RowKey, ImportRow> waiting = new LinkedHashMap<>();
    private final List<ListedTransaction> listed = new ArrayList<>();
    private final Set<Long> takenTransactions = new HashSet<>();
    private final Set<Integer> brokenLines = new HashSet<>();
    private final List<PossibleLeg> legs = new ArrayList<>();
    private final Set<BigDecimal> opposites = new HashSet<>();
    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private final Map<String, String> namesInFile = new HashMap<>();
    private Set<Long> transferCategories = Set.of();

    TransferSearch(List<Row> rows) {
        ownAmounts =
                rows.stream().map(row -> withoutTrailingZeros(row.amount())).collect(toSet());
    }

    /** The amounts that the other leg of one of the file's rows would have, without trailing zeros. */
    public Set<BigDecimal> oppositeAmounts() {
        return ownAmounts.stream().map(BigDecimal::negate).collect(toSet());
    }

    /** Whether a row of another import, which has yet to be sent, has such an amount. */
    public boolean hasWaitingLegs() {
        return !waiting.isEmpty();
    }

    /** One of the budget's transactions around the file's days. */
    public void addListed(AccountRef account, Transaction transaction) {
        if (transaction.isBankLine()
                && isOwnMagnitude(transaction.amount())
                && !takenTransactions.contains(transaction.id())) {
            listed.add(new ListedTransaction(account, transaction));
            // The row was sent after the waiting rows were read, and before the budget was listed.
            ExternalId.of(transaction).ifPresent(id -> waiting.remove(new RowKey(account.toString(), id.identity())));
        }
    }

    /** Called once the budget has been listed, and before the import's own rows are added. */
    public void begin(Preview preview, List<Account> all, List<Category> categories) {
        accounts.putAll(all.stream().collect(toMap(account -> account.ref().toString(), account -> account)));
        transferCategories = categories.stream()
                .filter(TransferCategory::suits)
                .map(Category::id)
                .collect(toSet());
        preview.routes().stream()
                .filter(route -> route.account() != null && !route.name().isEmpty())
                .forEach(route -> namesInFile.put(route.account(), route.name()));
        waiting.values().forEach(row -> add(row, false));
        for (ListedTransaction each : listed) {
            Account account = accounts.get(each.account().toString());
            if (account != null) {
                legs.add(PossibleLeg.of(each.transaction(), account, transferCategories));
            }
        }
        List<AccountRef> own = preview.accounts();
        legs.stream()
                .filter(leg -> !own.equals(List.of(leg.account().ref())))
                .forEach(leg -> opposites.add(withoutTrailingZeros(leg.amount().negate())));
        if (own.size() > 1) {
            opposites.addAll(oppositeAmounts());
        }
    }

    /** A page of the import's own rows, with the user's edits. */
    public void addOwn(List<ImportRow> page) {
        page.stream()
                .filter(row -> row.status() == RowStatus.NEW && !brokenLines.contains(row.line()))
                .filter(row -> row.entry().amount() != null
                        && opposites.contains(withoutTrailingZeros(row.entry().amount())))
                .forEach(row -> add(row, true));
    }

    /** A row of another import that has yet to be sent. Two files may both have it, and it counts once. */
    void addWaiting(ImportRow row) {
        BigDecimal amount = row.entry().amount();
        if (row.status() == RowStatus.NEW
                && amount != null
                && ownAmounts.contains(withoutTrailingZeros(amount.negate()))) {
            waiting.putIfAbsent(RowKey.of(row), row);
        }
    }

    void leaveOutTransaction(long id) {
        takenTransactions.add(id);
    }

    void leaveOutLine(int line) {
        brokenLines.add(line);
    }

    List<TransferPair<PossibleLeg>> pairs() {
        return legs.stream().anyMatch(PossibleLeg::isNew)
                ? TransferPairer.pair(legs, List.copyOf(accounts.values()))
                : List.of();
    }

    private void add(ImportRow row, boolean own) {
        Account account = accounts.get(row.entry().account());
        if (account != null && row.entry().date() != null) {
            legs.add(PossibleLeg.of(
                    row, account, own ? namesInFile.get(row.entry().account()) : null, transferCategories, own));
        }
    }

    private boolean isOwnMagnitude(BigDecimal amount) {
        return ownAmounts.contains(withoutTrailingZeros(amount))
                || ownAmounts.contains(withoutTrailingZeros(amount.negate()));
    }

    private static BigDecimal withoutTrailingZeros(BigDecimal amount) {
        return amount.stripTrailingZeros();
    }
}

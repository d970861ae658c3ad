package app.tiffin.imports.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Category;
import app.tiffin.budget.Transaction;
import app.tiffin.category.TransferCategory;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.RowKey;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.match.ExternalId;
import app.tiffin.match.transfer.PossibleMoves;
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

/** Gathers the possible legs of one import's transfers as it is planned. It keeps only those that may pair. */
public final class TransferSearch {

    private record ListedTransaction(Account account, Transaction transaction) {}

    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private final PossibleMoves possible;
    private final Set<BigDecimal> ownAmounts;
    private final Set<BigDecimal> otherAmounts;
    private final boolean anyConversion;

    private final Map<RowKey, ImportRow> waiting = new LinkedHashMap<>();
    private final List<ListedTransaction> listed = new ArrayList<>();
    private final Set<Long> takenTransactions = new HashSet<>();
    private final Set<Integer> settledLines = new HashSet<>();
    private final Set<Account> loansWithInterest = new HashSet<>();

    private final List<PossibleLeg> legs = new ArrayList<>();
    private final Set<BigDecimal> wantedAmounts = new HashSet<>();
    private final Map<String, String> namesInFile = new HashMap<>();
    private Set<Long> transferCategories = Set.of();

    TransferSearch(List<Row> rows, List<Account> all) {
        all.forEach(account -> accounts.put(account.ref().toString(), account));
        possible = new PossibleMoves(all);
        ownAmounts = rows.stream()
                .map(row -> row.rest().signum() == 0 ? row.amount() : row.rest())
                .map(BigDecimal::stripTrailingZeros)
                .collect(toSet());
        otherAmounts = ownAmounts.stream().flatMap(possible::otherAmounts).collect(toSet());
        anyConversion = rows.stream().map(Row::description).anyMatch(possible::mayConvert);
    }

    /** The amounts that the other leg of one of the file's rows could have, without trailing zeros. */
    public Set<BigDecimal> otherAmounts() {
        return otherAmounts;
    }

    /** Whether another account may hold a leg even if none of its transactions has such an amount. */
    public boolean needsEveryAccount() {
        return anyConversion || !waiting.isEmpty();
    }

    /** One of the budget's transactions around the file's days. A split one may be a leg by one of its parts. */
    public void addListed(AccountRef ref, Transaction transaction) {
        Account account = accounts.get(ref.toString());
        if (account == null
                || transaction.kind() == Transaction.TransactionKind.GROUP_PARENT
                || takenTransactions.contains(transaction.id())) {
            return;
        }
        String text = requireNonNullElse(transaction.originalName(), transaction.payee());
        noteInterest(account, text, transaction.amount());
        if (mayPair(transaction.amount(), text)
                || ownAmounts.contains(transaction.amount().stripTrailingZeros())) {
            listed.add(new ListedTransaction(account, transaction));
        }
        // The row was sent after the waiting rows were read, and before the budget was listed.
        if (!waiting.isEmpty()) {
            ExternalId.of(transaction).ifPresent(id -> waiting.remove(new RowKey(ref.toString(), id.identity())));
        }
    }

    /** Called once the budget has been listed, and before the import's own rows are added. */
    public void begin(Preview preview, List<Category> categories) {
        transferCategories = categories.stream()
                .filter(TransferCategory::suits)
                .map(Category::id)
                .collect(toSet());
        preview.routes().stream()
                .filter(route -> route.account() != null && !route.name().isEmpty())
                .forEach(route -> namesInFile.put(route.account(), route.name()));
        waiting.values().forEach(row -> add(row, false));
        listed.forEach(each -> legs.add(PossibleLeg.of(each.transaction(), each.account(), transferCategories)));
        listed.clear();
        List<AccountRef> own = preview.accounts();
        legs.stream()
                .filter(leg -> !own.equals(List.of(leg.account().ref())))
                .map(PossibleLeg::amount)
                .flatMap(possible::otherAmounts)
                .forEach(wantedAmounts::add);
        if (own.size() > 1) {
            ownAmounts.stream().map(BigDecimal::negate).forEach(wantedAmounts::add);
        } else {
            legs.removeIf(leg -> own.contains(leg.account().ref()) && !isWanted(leg.amount(), leg.text()));
        }
    }

    /** A page of the import's own rows, with the user's edits. */
    public void addOwn(List<ImportRow> page) {
        for (ImportRow row : page) {
            if (isToBeSent(row)
                    && !settledLines.contains(row.line())
                    && isWanted(PossibleLeg.amountOf(row), row.source().description())) {
                add(row, true);
            }
        }
    }

    /** A row of another import that has yet to be sent. Two files may both have it, and it counts once. */
    void addWaiting(ImportRow row) {
        if (isToBeSent(row) && mayPair(PossibleLeg.amountOf(row), row.source().description())) {
            waiting.putIfAbsent(RowKey.of(row), row);
        }
    }

    void leaveOutTransaction(long id) {
        takenTransactions.add(id);
    }

    void leaveOutLine(int line) {
        settledLines.add(line);
    }

    /** A payment to a loan that lists no interest is spending where it leaves the bank, so it is not paired. */
    List<TransferPair<PossibleLeg>> pairs() {
        legs.removeIf(leg -> leg.account().type() == AccountType.LOAN
                && leg.amount().signum() > 0
                && !loansWithInterest.contains(leg.account())
                && (leg.row() == null || leg.usersCategoryId() == null));
        return legs.stream().anyMatch(PossibleLeg::isNew)
                ? TransferPairer.pair(legs, List.copyOf(accounts.values()))
                : List.of();
    }

    private boolean isToBeSent(ImportRow row) {
        Account account = accounts.get(row.entry().account());
        BigDecimal amount = row.entry().amount();
        if (account == null || amount == null || row.entry().date() == null) {
            return false;
        }
        if (row.details().parts().isEmpty()) {
            noteInterest(account, row.source().description(), amount);
        }
        return row.status() == RowStatus.NEW;
    }

    private void noteInterest(Account account, String text, BigDecimal amount) {
        if (account.type() == AccountType.LOAN && PossibleMoves.isInterest(text, amount)) {
            loansWithInterest.add(account);
        }
    }

    /** Whether it may be the other leg of one of the file's rows. */
    private boolean mayPair(BigDecimal amount, String text) {
        return isAmong(otherAmounts, amount, text);
    }

    /** Whether another account may hold its other leg. */
    private boolean isWanted(BigDecimal amount, String text) {
        return isAmong(wantedAmounts, amount, text);
    }

    private boolean isAmong(Set<BigDecimal> amounts, BigDecimal amount, String text) {
        return amounts.contains(amount.stripTrailingZeros()) || (anyConversion && possible.mayConvert(text));
    }

    private void add(ImportRow row, boolean own) {
        String account = requireNonNull(row.entry().account());
        legs.add(PossibleLeg.of(
                row,
                requireNonNull(accounts.get(account)),
                own ? namesInFile.get(account) : null,
                transferCategories,
                own));
    }
}

package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.budget.Account;
import app.tiffin.budget.RecurringItem;
import app.tiffin.category.PayeeCleaner;
import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.PreviewLists;
import app.tiffin.imports.model.RowDetails;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowOutcome;
import app.tiffin.imports.model.RowSource;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.lunchmoney.ListedCurrencies;
import app.tiffin.match.Identities;
import app.tiffin.match.RecurringLinks;
import app.tiffin.match.RecurringMatcher;
import app.tiffin.match.duplicates.Holdings;
import app.tiffin.match.duplicates.Match;
import app.tiffin.memory.Rule;
import app.tiffin.statement.Row;
import app.tiffin.statement.Skipped;
import app.tiffin.statement.Statement;
import app.tiffin.text.Amounts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What would become of each row: a pure function of a statement and a snapshot of the budget. */
final class Plan {

    static final String NO_PAYEE = "(no description)";

    private final Import anImport;
    private final Statement statement;
    private final Routing routing;
    private final Snapshot snapshot;
    private final CategoryOrder categories;
    private final PayeeCleaner payees;
    private final Map<Account, AccountPlan> byAccount = new LinkedHashMap<>();
    private final Map<Integer, RecurringItem> itemByLine = new HashMap<>();
    private final List<PreviewLists.MissingBill> missingBills = new ArrayList<>();
    private final Identities skippedIdentities = new Identities();

    Plan(Import anImport, long budgetId, Statement statement, Routing routing, Snapshot snapshot) {
        this.anImport = anImport;
        this.statement = statement;
        this.routing = routing;
        this.snapshot = snapshot;
        this.categories = new CategoryOrder(snapshot, routing.open());
        this.payees = PayeeCleaner.forRows(statement.rows(), snapshot.earlierDescriptions());
        routing.partByAccount().forEach((account, part) -> {
            Holdings holdings = requireNonNull(snapshot.holdings().get(account.ref()));
            byAccount.put(
                    account,
                    AccountPlan.of(anImport, budgetId, statement.layout().fingerprint(), account, part, holdings));
            linkRecurring(account, part.rows());
        });
    }

    /** Made as they are taken, so that they need not all be in memory. */
    Iterator<ImportRow> rows() {
        return statement.rows().stream().map(this::planned).iterator();
    }

    Iterator<ImportRow> unreadableLines() {
        return UnreadableLines.asRows(anImport.id(), statement.problems(), routing, snapshot);
    }

    List<AccountStatement> statements() {
        return byAccount.values().stream().map(AccountPlan::statement).toList();
    }

    PreviewLists previewLists() {
        return new PreviewLists(
                anImport.id(),
                statement.skipped().stream()
                        .sorted(Comparator.comparingInt(Skipped::line))
                        .map(skipped -> new PreviewLists.SkippedLine(skipped.line(), skipped.reason(), skipped.text()))
                        .toList(),
                snapshot.labels().list(),
                missingBills);
    }

    private void linkRecurring(Account account, List<Row> rows) {
        RecurringLinks links = RecurringMatcher.match(rows, account.ref(), account.currency(), snapshot.recurring());
        itemByLine.putAll(links.itemByLine());
        links.missing()
                .forEach(bill -> missingBills.add(new PreviewLists.MissingBill(
                        bill.id(), bill.payee(), bill.date(), Amounts.text(bill.amount()))));
    }

    private ImportRow planned(Row row) {
        Destination destination = routing.destinationOf(row);
        Account account = destination.account();
        AccountPlan accountPlan = byAccount.get(account);
        String accountId = account == null ? null : account.ref().toString();
        String merchant = payees.nameOf(row);
        List<Rule> rules = snapshot.rules().matching(row, merchant, accountId);
        RecurringItem item = itemByLine.get(row.line());
        CategoryOrder.Choice choice = categories.choose(row, merchant, rules, item);
        String currency = row.currency() == null && account != null ? account.currency() : row.currency();
        ImportRow planned = new ImportRow(
                new RowId(anImport.id(), row.line()),
                RowSource.of(identityOf(row, destination, accountPlan), row, merchant),
                new BudgetEntry(
                        accountId, row.date(), row.amount(), currency, payee(row, merchant, rules), row.notes()),
                choice.category(),
                RowDetails.of(
                        Stream.concat(row.tags().stream(), rules.stream().flatMap(rule -> rule.tags().stream()))
                                .distinct()
                                .toList(),
                        choice.suggestions(),
                        item == null ? null : new RowDetails.Recurring(item.id(), item.payee())),
                RowOutcome.NEW);
        Match match = accountPlan == null ? null : accountPlan.matchByLine().get(row.line());
        ImportRow matched = match == null ? planned : planned.matchedWith(match);
        return leftOutIfWished(invalidIfUnlisted(matched, account), row, destination, rules);
    }

    private static ImportRow invalidIfUnlisted(ImportRow planned, @Nullable Account account) {
        String currency = planned.entry().currency();
        return currency == null || account == null || planned.status() == RowStatus.DUPLICATE
                ? planned
                : ListedCurrencies.problemWith(currency, account.currency())
                        .map(problem -> planned.as(RowStatus.INVALID, problem))
                        .orElse(planned);
    }

    /** A row whose account is still open has none yet: it is shown, and planned again before it can be sent. */
    private String identityOf(Row row, Destination destination, @Nullable AccountPlan accountPlan) {
        if (accountPlan != null) {
            return requireNonNull(accountPlan.identityByLine().get(row.line()));
        }
        return destination.skipped() ? skippedIdentities.next(row) : "";
    }

    private ImportRow leftOutIfWished(ImportRow planned, Row row, Destination destination, List<Rule> rules) {
        if (destination.skipped()) {
            return planned.as(RowStatus.EXCLUDED, "You skipped its account.");
        }
        if (anImport.choices().leavesOut(row.date())) {
            return planned.as(
                    RowStatus.EXCLUDED,
                    "It is before " + anImport.choices().from() + ", the first day that you chose.");
        }
        return planned.status() != RowStatus.DUPLICATE && rules.stream().anyMatch(Rule::exclude)
                ? planned.leftOutByRule()
                : planned;
    }

    private String payee(Row row, String merchant, List<Rule> rules) {
        return rules.stream()
                .map(Rule::payee)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> snapshot.history().payeeFor(row.description()))
                .orElse(merchant.isBlank() ? NO_PAYEE : merchant);
    }
}

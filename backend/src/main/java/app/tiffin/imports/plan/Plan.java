package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.budget.Account;
import app.tiffin.budget.RecurringItem;
import app.tiffin.budget.Transaction;
import app.tiffin.category.PayeeCleaner;
import app.tiffin.imports.ledger.BudgetListing;
import app.tiffin.imports.ledger.Timeline;
import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.Edit;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.Obstacle;
import app.tiffin.imports.model.PreviewLists;
import app.tiffin.imports.model.RowDetails;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowSource;
import app.tiffin.imports.model.UserDecision;
import app.tiffin.lunchmoney.ListedCurrencies;
import app.tiffin.match.Identities;
import app.tiffin.match.RecurringLinks;
import app.tiffin.match.RecurringMatcher;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.match.duplicates.Matches;
import app.tiffin.match.duplicates.StatementOutline;
import app.tiffin.match.duplicates.Tie;
import app.tiffin.memory.Rule;
import app.tiffin.statement.Row;
import app.tiffin.statement.Skipped;
import app.tiffin.statement.Statement;
import app.tiffin.text.Amounts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What would become of each row, given a statement, the user's edits and a snapshot of the budget. */
final class Plan {

    static final String NO_PAYEE = "(no description)";

    private final Import anImport;
    private final Statement statement;
    private final Routing routing;
    private final Snapshot snapshot;
    private final Map<Integer, Edit> edits;
    private final CategoryOrder categories;
    private final PayeeCleaner payees;
    private final List<AccountStatement> statements = new ArrayList<>();
    private final Map<Account, Matches> matches = new HashMap<>();
    private final Map<Integer, BankRow> bankRows = new HashMap<>();
    private final Map<Integer, RecurringItem> itemByLine = new HashMap<>();
    private final List<PreviewLists.MissingBill> missingBills = new ArrayList<>();

    /** @param edits by line */
    Plan(Import anImport, Statement statement, Routing routing, Snapshot snapshot, Map<Integer, Edit> edits) {
        this.anImport = anImport;
        this.statement = statement;
        this.routing = routing;
        this.snapshot = snapshot;
        this.edits = edits;
        this.categories = new CategoryOrder(snapshot, routing.open(), statement.rows());
        this.payees = PayeeCleaner.forRows(
                statement.rows(),
                snapshot.transactions()
                        .map(Transaction::originalName)
                        .filter(Objects::nonNull)
                        .toList());
        routing.partByAccount().forEach((account, part) -> {
            match(account, part.rows());
            linkRecurring(account, part.rows());
        });
    }

    /** Made as they are taken, so that they need not all be in memory. */
    Iterator<ImportRow> rows() {
        return statement.rows().stream().map(this::planned).iterator();
    }

    Iterator<ImportRow> unreadableLines() {
        return UnreadableLines.asRows(anImport.id(), statement.problems(), routing, snapshot)
                .map(this::edited)
                .iterator();
    }

    List<AccountStatement> statements() {
        return statements;
    }

    @Nullable
    BudgetListing listing() {
        return snapshot.listing();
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

    private void match(Account account, List<Row> rows) {
        AccountStatement own = requireNonNull(snapshot.statements().get(account));
        StatementOutline outline = own.outline();
        Identities identities = new Identities();
        List<BankRow> all = new ArrayList<>(rows.size());
        for (Row row : rows) {
            UserDecision decision = edits.getOrDefault(row.line(), Edit.NONE).decision();
            all.add(BankRow.of(
                    outline,
                    row,
                    identities.next(row),
                    payees.nameOf(row),
                    decision == null ? Tie.NONE : decision.tie()));
        }
        all.forEach(row -> bankRows.put(row.line(), row));
        Timeline timeline = requireNonNull(snapshot.timelines().get(account));
        Matches found = DuplicateMatcher.match(all, timeline.holdingsFor(own, all, snapshot.coming()));
        matches.put(account, found);
        statements.add(own.with(own.straysAfter(Span.ALL_TIME, found.unclaimed())));
    }

    private void linkRecurring(Account account, List<Row> rows) {
        RecurringLinks links = RecurringMatcher.match(rows, account.ref(), account.currency(), snapshot.recurring());
        itemByLine.putAll(links.itemByLine());
        links.missing()
                .forEach(bill -> missingBills.add(new PreviewLists.MissingBill(
                        bill.id(), bill.payee(), bill.date(), Amounts.text(bill.amount()))));
    }

    /** A row with no account has no identity: it is shown, and planned again before it can be sent. */
    private ImportRow planned(Row row) {
        Destination destination = routing.destinationOf(row);
        Account account = destination.account();
        BankRow bank = bankRows.get(row.line());
        String accountId = account == null ? null : account.ref().toString();
        String merchant = bank == null ? payees.nameOf(row) : requireNonNull(bank.name());
        List<Rule> rules = snapshot.rules().matching(row.description(), merchant, row.amount(), accountId);
        RecurringItem item = itemByLine.get(row.line());
        CategoryOrder.Choice choice = categories.choose(row, account, merchant, rules, item);
        String currency = row.currency() == null && account != null ? account.currency() : row.currency();
        ImportRow planned = edited(ImportRow.planned(
                new RowId(anImport.id(), row.line()),
                RowSource.of(bank == null ? "" : bank.identity(), row, merchant),
                new BudgetEntry(
                        accountId, row.date(), row.amount(), currency, payee(row, merchant, rules), row.notes()),
                choice.category(),
                new RowDetails(
                        Stream.concat(row.tags().stream(), rules.stream().flatMap(rule -> rule.tags().stream()))
                                .distinct()
                                .toList(),
                        choice.suggestions(),
                        item == null ? null : new RowDetails.Recurring(item.id(), item.payee()),
                        choice.parts()),
                obstacleTo(row, destination, rules)));
        return account == null ? planned : planned.matchedAs(requireNonNull(matches.get(account)));
    }

    private ImportRow edited(ImportRow row) {
        Edit edit = edits.get(row.line());
        return edit == null ? row : edit.facing(row).applyTo(row);
    }

    private @Nullable Obstacle obstacleTo(Row row, Destination destination, List<Rule> rules) {
        Account account = destination.account();
        if (destination.skipped()) {
            return Obstacle.ACCOUNT_SKIPPED;
        }
        if (anImport.choices().leavesOut(row.date())) {
            return Obstacle.before(requireNonNull(anImport.choices().from()));
        }
        if (rules.stream().anyMatch(Rule::exclude)) {
            return Obstacle.RULE;
        }
        return account == null || row.currency() == null
                ? null
                : ListedCurrencies.problemWith(row.currency(), account.currency())
                        .map(problem -> new Obstacle(Obstacle.ObstacleKind.CURRENCY, problem))
                        .orElse(null);
    }

    private String payee(Row row, String merchant, List<Rule> rules) {
        return rules.stream()
                .map(Rule::payee)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> categories.payeeFor(row.description()))
                .orElse(merchant.isBlank() ? NO_PAYEE : merchant);
    }
}

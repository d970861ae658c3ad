package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.Account;
import app.tiffin.budget.RecurringItem;
import app.tiffin.budget.Transaction;
import app.tiffin.category.PayeeCleaner;
import app.tiffin.imports.model.Entry;
import app.tiffin.imports.model.Extras;
import app.tiffin.imports.model.Fate;
import app.tiffin.imports.model.Findings;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.model.Source;
import app.tiffin.match.Duplicate;
import app.tiffin.match.DuplicateMatcher;
import app.tiffin.match.ExternalId;
import app.tiffin.match.Holdings;
import app.tiffin.match.Identities;
import app.tiffin.match.RecurringLinks;
import app.tiffin.match.RecurringMatcher;
import app.tiffin.memory.Rule;
import app.tiffin.statement.Problem;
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
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What would become of each row: a pure function of a statement and a snapshot of the budget. */
final class Plan {

    private static final String NO_PAYEE = "(no description)";

    private final UUID importId;
    private final Statement statement;
    private final Routing routing;
    private final Snapshot snapshot;
    private final CategoryOrder categories;
    private final PayeeCleaner payees = new PayeeCleaner();
    private final Map<Integer, String> identityByLine = new HashMap<>();
    private final Map<Integer, Duplicate> duplicateByLine = new HashMap<>();
    private final Map<Integer, RecurringItem> itemByLine = new HashMap<>();
    private final List<Findings.MissingBill> missingBills = new ArrayList<>();

    Plan(UUID importId, Statement statement, Routing routing, Snapshot snapshot) {
        this.importId = importId;
        this.statement = statement;
        this.routing = routing;
        this.snapshot = snapshot;
        this.categories = new CategoryOrder(snapshot);
        routing.rowsByAccount(statement.rows()).forEach(this::match);
    }

    /** Made as they are taken, so that they need not all be in memory. */
    Iterator<ImportRow> rows() {
        return statement.rows().stream().map(this::planned).iterator();
    }

    Iterator<ImportRow> unreadableLines() {
        Identities identities = new Identities();
        List<String> ids = statement.problems().stream().map(identities::next).toList();
        Map<String, Transaction> correctedBefore = sentAs(Set.copyOf(ids));
        return IntStream.range(0, ids.size())
                .mapToObj(at -> unreadable(statement.problems().get(at), ids.get(at), correctedBefore.get(ids.get(at))))
                .iterator();
    }

    Findings findings() {
        return new Findings(
                importId,
                statement.skipped().stream()
                        .sorted(Comparator.comparingInt(Skipped::line))
                        .map(skipped -> new Findings.SkippedLine(skipped.line(), skipped.reason(), skipped.text()))
                        .toList(),
                snapshot.labels().list(),
                missingBills);
    }

    private void match(Account account, List<Row> rows) {
        Identities identities = new Identities();
        rows.forEach(row -> identityByLine.put(row.line(), identities.next(row)));
        Holdings holdings = requireNonNull(snapshot.holdings().get(account.ref()));
        duplicateByLine.putAll(DuplicateMatcher.match(rows, identityByLine, holdings));
        RecurringLinks links = RecurringMatcher.match(rows, account.ref(), account.currency(), snapshot.recurring());
        itemByLine.putAll(links.itemByLine());
        links.missing()
                .forEach(bill -> missingBills.add(
                        new Findings.MissingBill(bill.id(), bill.payee(), bill.date(), Amounts.text(bill.amount()))));
    }

    /** A row whose account is still open has no identity yet: it is shown, and planned again before it can be sent. */
    private ImportRow planned(Row row) {
        Account account = routing.accountOf(row);
        String accountId = account == null ? null : account.ref().toString();
        String merchant = row.name() != null ? row.name() : payees.clean(row.description());
        List<Rule> rules = snapshot.rules().matching(row, merchant, accountId);
        RecurringItem item = itemByLine.get(row.line());
        Duplicate duplicate = duplicateByLine.get(row.line());
        CategoryOrder.Sorted sorted = categories.sort(row, rules, item);
        String currency = row.currency() == null && account != null ? account.currency() : row.currency();
        return new ImportRow(
                new RowId(importId, row.line()),
                new Source(identityByLine.getOrDefault(row.line(), ""), row.description(), merchant, row.label()),
                new Entry(accountId, row.date(), row.amount(), currency, payee(row, merchant, rules), row.notes()),
                sorted.category(),
                new Extras(
                        Stream.concat(row.tags().stream(), rules.stream().flatMap(rule -> rule.tags().stream()))
                                .distinct()
                                .toList(),
                        sorted.suggestions(),
                        item == null ? null : new Extras.Recurring(item.id(), item.payee()),
                        duplicate == null ? null : Extras.Lookalike.of(duplicate.of())),
                fate(duplicate, rules));
    }

    private String payee(Row row, String merchant, List<Rule> rules) {
        return rules.stream()
                .map(Rule::payee)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> snapshot.history().payeeFor(row.description()))
                .orElse(merchant.isBlank() ? NO_PAYEE : merchant);
    }

    private static Fate fate(@Nullable Duplicate duplicate, List<Rule> rules) {
        Fate judged = duplicate == null ? Fate.NEW : fateOf(duplicate);
        return judged.status() != RowStatus.DUPLICATE && rules.stream().anyMatch(Rule::exclude)
                ? judged.as(RowStatus.EXCLUDED, "One of your rules leaves it out.")
                : judged;
    }

    private static Fate fateOf(Duplicate duplicate) {
        return switch (duplicate.basis()) {
            case IDENTITY -> Fate.importedBefore(ExternalId.of(duplicate.of()).orElseThrow());
            case PAYEE -> Fate.NEW.as(RowStatus.DUPLICATE, "The account has it already.");
            case AMOUNT ->
                Fate.NEW.as(
                        RowStatus.POSSIBLE_DUPLICATE,
                        "The account has this amount at about this date. Is it the same?");
        };
    }

    private Map<String, Transaction> sentAs(Set<String> identities) {
        Map<String, Transaction> found = new HashMap<>();
        snapshot.holdings().values().stream()
                .filter(holdings -> !identities.isEmpty())
                .flatMap(holdings -> holdings.transactions().stream())
                .forEach(each -> ExternalId.of(each)
                        .map(ExternalId::identity)
                        .filter(identities::contains)
                        .ifPresent(identity -> found.put(identity, each)));
        return found;
    }

    private ImportRow unreadable(Problem problem, String identity, @Nullable Transaction twin) {
        Optional<Account> account = routing.onlyAccount();
        return new ImportRow(
                new RowId(importId, problem.line()),
                new Source(identity, problem.text(), "", null),
                new Entry(
                        account.map(only -> only.ref().toString()).orElse(null),
                        null,
                        null,
                        account.map(Account::currency).orElse(null),
                        problem.text().isBlank() ? NO_PAYEE : problem.text(),
                        null),
                null,
                new Extras(List.of(), List.of(), null, twin == null ? null : Extras.Lookalike.of(twin)),
                twin == null
                        ? Fate.NEW.as(RowStatus.INVALID, problem.message())
                        : Fate.importedBefore(ExternalId.of(twin).orElseThrow()));
    }
}

package app.tiffin.imports.plan;

import app.tiffin.budget.Account;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowDetails;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowOutcome;
import app.tiffin.imports.model.RowSource;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.match.ExternalId;
import app.tiffin.match.Identities;
import app.tiffin.match.duplicates.Match;
import app.tiffin.statement.Problem;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;

/** The rows for lines that could not be read. One that the user corrected and sent before is recognised by its text. */
final class UnreadableLines {

    private UnreadableLines() {}

    static Iterator<ImportRow> asRows(UUID importId, List<Problem> problems, Routing routing, Snapshot snapshot) {
        Identities identities = new Identities();
        List<String> ids = problems.stream().map(identities::next).toList();
        Map<String, Transaction> correctedBefore = sentAs(Set.copyOf(ids), snapshot);
        Optional<Account> account = routing.onlyAccount();
        return IntStream.range(0, ids.size())
                .mapToObj(at -> {
                    ImportRow row = row(importId, problems.get(at), ids.get(at), account);
                    Transaction sent = correctedBefore.get(ids.get(at));
                    return sent == null
                            ? row
                            : row.matchedWith(new Match(Match.Basis.IDENTITY, true, List.of(sent), null, List.of()));
                })
                .iterator();
    }

    private static Map<String, Transaction> sentAs(Set<String> identities, Snapshot snapshot) {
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

    private static ImportRow row(UUID importId, Problem problem, String identity, Optional<Account> account) {
        return new ImportRow(
                new RowId(importId, problem.line()),
                RowSource.unreadable(identity, problem.text()),
                new BudgetEntry(
                        account.map(only -> only.ref().toString()).orElse(null),
                        null,
                        null,
                        account.map(Account::currency).orElse(null),
                        problem.text().isBlank() ? Plan.NO_PAYEE : problem.text(),
                        null),
                null,
                RowDetails.of(List.of(), List.of(), null),
                RowOutcome.NEW.as(RowStatus.INVALID, problem.message()));
    }
}

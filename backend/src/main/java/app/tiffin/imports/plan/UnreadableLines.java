package app.tiffin.imports.plan;

import app.tiffin.budget.Account;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.Obstacle;
import app.tiffin.imports.model.RowDetails;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowPair;
import app.tiffin.imports.model.RowSource;
import app.tiffin.match.ExternalId;
import app.tiffin.match.Identities;
import app.tiffin.statement.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows for lines that could not be read. One that the user corrected and sent before is recognised by its text. */
final class UnreadableLines {

    private UnreadableLines() {}

    static Stream<ImportRow> asRows(UUID importId, List<Problem> problems, Routing routing, Snapshot snapshot) {
        Identities identities = new Identities();
        List<String> ids = problems.stream().map(identities::next).toList();
        Map<String, Transaction> correctedBefore = sentAs(Set.copyOf(ids), snapshot);
        Optional<Account> account = routing.onlyAccount();
        return IntStream.range(0, ids.size()).mapToObj(at -> {
            ImportRow row = row(importId, problems.get(at), ids.get(at), account);
            Transaction sent = correctedBefore.get(ids.get(at));
            return sent == null ? row : row.withPair(RowPair.own(sent));
        });
    }

    private static Map<String, Transaction> sentAs(Set<String> identities, Snapshot snapshot) {
        Map<String, Transaction> found = new HashMap<>();
        (identities.isEmpty() ? Stream.<Transaction>empty() : snapshot.transactions())
                .forEach(each -> ExternalId.of(each)
                        .map(ExternalId::identity)
                        .filter(identities::contains)
                        .ifPresent(identity -> found.put(identity, each)));
        return found;
    }

    private static ImportRow row(UUID importId, Problem problem, String identity, Optional<Account> account) {
        return ImportRow.planned(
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
                RowDetails.NONE,
                new Obstacle(Obstacle.ObstacleKind.UNREADABLE, problem.message()));
    }
}

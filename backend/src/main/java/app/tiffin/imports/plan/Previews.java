package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.budget.Account;
import app.tiffin.budget.Budget;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.FileLayout;
import app.tiffin.imports.model.OpenQuestion;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.model.StatementBalance;
import app.tiffin.statement.ClosingBalance;
import app.tiffin.statement.Layout;
import app.tiffin.statement.Question;
import app.tiffin.statement.Statement;
import app.tiffin.text.Amounts;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts into words what planning found out about a file as a whole. */
final class Previews {

    private Previews() {}

    static Preview of(Budget budget, Instant plannedAt, ParsedFile parsedFile, Routing routing, Choices choices) {
        Statement statement = parsedFile.statement();
        Optional<StatementBalance> closing = closingBalance(statement, routing);
        return new Preview(
                budget.id(),
                budget.name(),
                plannedAt,
                layout(parsedFile),
                Stream.concat(
                                statement.questions().stream().map(Previews::question),
                                AccountQuestion.of(routing).stream())
                        .toList(),
                routing.destinations().values().stream().map(Previews::route).toList(),
                Stream.of(
                                statement.notices().stream(),
                                accountWarnings(routing),
                                balanceNotice(choices, closing).stream())
                        .flatMap(notices -> notices)
                        .toList(),
                Stream.concat(statement.warnings().stream(), accountWarnings(routing))
                        .toList(),
                closing.orElse(null));
    }

    private static FileLayout layout(ParsedFile parsedFile) {
        Layout layout = parsedFile.statement().layout();
        return new FileLayout(
                layout.fingerprint(),
                layout.summary(),
                layout.provedByBalance(),
                parsedFile.remembered(),
                layout.answers(),
                parsedFile.chosen().stream().sorted().toList(),
                layout.columns().stream()
                        .map(column -> new FileLayout.FileColumn(column.header(), column.role(), column.samples()))
                        .toList(),
                parsedFile.statement().format().id());
    }

    private static OpenQuestion question(Question question) {
        return OpenQuestion.of(
                question.id(),
                question.text(),
                question.readings().stream()
                        .map(each -> new OpenQuestion.ExplainedOption(each.option(), each.label(), each.examples()))
                        .toList());
    }

    private static Route route(Destination destination) {
        FilePart part = destination.part();
        Optional<Account> account = Optional.ofNullable(destination.account());
        return new Route(
                part.name(),
                part.rows().size(),
                account.map(known -> known.ref().toString()).orElse(null),
                account.map(Account::name).orElse(null),
                destination.suggestion() == null
                        ? null
                        : destination.suggestion().ref().toString(),
                destination.reason(),
                destination.skipped(),
                part.section().from(),
                part.section().to(),
                NewAccounts.typeOf(part.name(), part).word(),
                part.exportedBalance().map(Amounts::text).orElse(null));
    }

    private static Stream<String> accountWarnings(Routing routing) {
        long named = routing.destinations().values().stream()
                .filter(destination -> !destination.skipped())
                .count();
        return Stream.concat(
                routing.destinations().values().stream()
                        .filter(destination -> !destination.warnings().isEmpty())
                        .map(destination -> "This may not be a statement of "
                                + requireNonNull(destination.account()).name() + ". "
                                + String.join(" ", destination.warnings())),
                routing
                        .onlyAccount()
                        .filter(only -> named > 1)
                        .map(only -> "The file names " + named + " accounts, and all go to " + only.name() + ".")
                        .stream());
    }

    /** It is the balance of one manual account, in that account's currency, or of no use. */
    private static Optional<StatementBalance> closingBalance(Statement statement, Routing routing) {
        ClosingBalance closing = statement.closingBalance();
        if (closing == null || routing.destinations().size() > 1) {
            return Optional.empty();
        }
        return routing.onlyAccount()
                .filter(account -> !account.ref().synced())
                .filter(account -> statement.rows().stream()
                        .allMatch(
                                row -> row.currency() == null || row.currency().equals(account.currency())))
                .map(account -> new StatementBalance(
                        Amounts.text(closing.amount()),
                        closing.date(),
                        !account.balance().isNewerThan(closing.date())));
    }

    private static Optional<String> balanceNotice(Choices choices, Optional<StatementBalance> closing) {
        return closing.filter(stated -> choices.balance() == BalanceMode.STATEMENT && !stated.newerThanAccount())
                .map(older -> "The account's balance is newer than the file's, and stays as it is.");
    }
}

package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.FileLayout;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.store.AccountOptions;
import app.tiffin.memory.KnownLayout;
import app.tiffin.memory.KnownLayouts;
import app.tiffin.storage.Stamps;
import app.tiffin.text.Words;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;

/** What a commit confirms, and later imports rely on: the layout, the statements and the matches. */
@Singleton
public class Confirmations {

    private final KnownLayouts layouts;
    private final AccountStatements statements;
    private final AccountOptions balances;
    private final Siblings siblings;
    private final Stamps stamps;

    Confirmations(
            KnownLayouts layouts,
            AccountStatements statements,
            AccountOptions balances,
            Siblings siblings,
            Stamps stamps) {
        this.siblings = siblings;
        this.layouts = layouts;
        this.statements = statements;
        this.balances = balances;
        this.stamps = stamps;
    }

    /** At an import's first commit. Its choice of balance is fixed then, so that a later one does not change what is under way. */
    void remember(Import anImport) {
        layouts.save(layoutOf(anImport));
        balances.remember(anImport);
        for (AccountStatement statement : statements.findByImportIdOrderById(anImport.id())) {
            statements.update(statement.committed(balances.of(anImport, statement.ref()), stamps.next()));
        }
    }

    /** A cancelled import covers no period, and its matches and decisions do not count. */
    public void withdraw(Import anImport) {
        statements.setStanding(anImport.id(), AccountStatement.Standing.WITHDRAWN);
        if (anImport.preview() != null) {
            siblings.planLaterOnes(anImport, anImport.planned().accounts());
        }
    }

    /** People undo an import because an answer was wrong, so its layout goes too, unless another import confirms it. */
    public void forget(Import anImport) {
        withdraw(anImport);
        layouts.deleteByImportId(anImport.id());
    }

    static KnownLayout layoutOf(Import anImport) {
        Preview preview = anImport.planned();
        FileLayout layout = preview.layout();
        Optional<Route> only = preview.routes().stream()
                .filter(route -> route.account() != null && preview.accounts().size() == 1)
                .findFirst();
        return new KnownLayout(
                null,
                preview.budgetId(),
                layout.fingerprint(),
                only.map(Route::account).orElse(null),
                only.map(Route::accountName).orElse(null),
                accountByName(preview, anImport.choices()),
                layout.summary(),
                layout.columns().stream().map(FileLayout.FileColumn::header).toList(),
                layout.answers(),
                layout.chosen(),
                anImport.planned().plannedAt(),
                anImport.id());
    }

    /**
     * Remembers nothing where a file of several accounts went to a single one, since that does not show what each name
     * means.
     */
    private static Map<String, String> accountByName(Preview preview, Choices choices) {
        return preview.routes().stream()
                .filter(route -> !route.name().equals(Routing.UNNAMED) && route.account() != null)
                .filter(route ->
                        preview.routes().size() == 1 || choices.accounts().containsKey(route.name()))
                .collect(toMap(
                        route -> Words.fold(route.name()),
                        route -> requireNonNull(route.account()),
                        (one, same) -> one));
    }
}

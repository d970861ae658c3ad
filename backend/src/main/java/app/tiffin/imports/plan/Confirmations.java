package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import app.tiffin.accounts.AccountLedger;
import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.UpToDatePreviews;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.FileLayout;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.MatchDetails;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.LedgerUpdates;
import app.tiffin.imports.store.Rows;
import app.tiffin.memory.KnownLayout;
import app.tiffin.memory.KnownLayouts;
import app.tiffin.text.Words;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;

/** What a commit confirms, and later imports rely on: the layout, the statements and the matches. */
@Singleton
public class Confirmations {

    private final KnownLayouts layouts;
    private final AccountStatements statements;
    private final AccountLedger ledger;
    private final LedgerUpdates updates;
    private final UpToDatePreviews upToDate;
    private final OfferAgain offerAgain;
    private final Rows rows;
    private final Clock clock;

    Confirmations(
            KnownLayouts layouts,
            AccountStatements statements,
            AccountLedger ledger,
            LedgerUpdates updates,
            UpToDatePreviews upToDate,
            OfferAgain offerAgain,
            Rows rows,
            Clock clock) {
        this.layouts = layouts;
        this.statements = statements;
        this.ledger = ledger;
        this.updates = updates;
        this.upToDate = upToDate;
        this.offerAgain = offerAgain;
        this.rows = rows;
        this.clock = clock;
    }

    /** At an import's first commit. From then on the ledger follows each change of its rows. */
    void remember(Import anImport) {
        layouts.save(layoutOf(anImport));
        statements.setStanding(anImport.id(), AccountStatement.Standing.IMPORTED);
        if (anImport.counts().total() > anImport.counts().fresh()) {
            rows.forEachPage(anImport.id(), page -> {
                updates.record(page);
                page.stream().filter(row -> row.status() == RowStatus.DUPLICATE).forEach(this::displaceOthers);
            });
        }
        anImport.planned().accounts().forEach(account -> upToDate.changedBy(anImport.id(), account.toString()));
    }

    private void displaceOthers(ImportRow row) {
        MatchDetails match = row.details().match();
        if (match != null) {
            offerAgain.displaced(match.displaced(), row.details().matchedIds().get(0));
        }
    }

    /** A cancelled import covers no period, and its matches and decisions do not count. */
    public void withdraw(Import anImport) {
        ledger.withdraw(anImport.id());
    }

    /** People undo an import because an answer was wrong, so its layout goes too, unless another import confirms it. */
    public void forget(Import anImport) {
        withdraw(anImport);
        KnownLayout layout = layoutOf(anImport);
        boolean confirmedByOthers = statements.imported(layout.budgetId()).stream()
                .anyMatch(other -> other.source().equals(layout.fingerprint())
                        && (layout.account() == null || layout.account().equals(other.account())));
        // The first release did not record which import confirmed a layout.
        if (layouts.deleteByImportId(anImport.id()) == 0 && !confirmedByOthers) {
            layouts.forget(layout);
        }
    }

    private KnownLayout layoutOf(Import anImport) {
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
                clock.instant(),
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

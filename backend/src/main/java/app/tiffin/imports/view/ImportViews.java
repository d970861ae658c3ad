package app.tiffin.imports.view;

import static java.util.Objects.requireNonNull;

import app.tiffin.accounts.AccountBook;
import app.tiffin.accounts.AccountBooks;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.store.AccountOptions;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Turn;
import app.tiffin.text.Amounts;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Turns a stored import into what the outside sees. */
@Singleton
public class ImportViews {

    private final ImportRepository imports;
    private final Forecast forecast;
    private final AccountOptions balances;
    private final AccountStatements statements;
    private final AccountBooks books;
    private final Clock clock;

    ImportViews(
            ImportRepository imports,
            Forecast forecast,
            AccountOptions balances,
            AccountStatements statements,
            AccountBooks books,
            Clock clock) {
        this.statements = statements;
        this.books = books;
        this.imports = imports;
        this.forecast = forecast;
        this.balances = balances;
        this.clock = clock;
    }

    public ImportView of(Import anImport) {
        return of(List.of(anImport)).get(0);
    }

    List<ImportView> of(List<Import> several) {
        Overlaps overlaps = new Overlaps(imports);
        List<Turn> queue = several.stream().anyMatch(each -> each.status().isInQueue()) ? imports.inQueue() : List.of();
        return several.stream().map(anImport -> of(anImport, overlaps, queue)).toList();
    }

    private ImportView of(Import anImport, Overlaps overlaps, List<Turn> queue) {
        Optional<Preview> preview = Optional.ofNullable(anImport.preview());
        Optional<Wait> wait = forecast.waitOf(anImport, queue);
        Choices choices = anImport.choices();
        return new ImportView(
                anImport.id().toString(),
                anImport.fileName(),
                anImport.createdAt(),
                anImport.status(),
                wait.map(why -> why.inWords(clock.instant())).orElse(anImport.message()),
                preview.map(Preview::budgetName).orElse(null),
                preview.filter(any -> anImport.status() == ImportStatus.NEEDS_INPUT)
                        .map(Preview::questions)
                        .orElse(List.of()),
                anImport.counts(),
                preview.map(Preview::routes).orElse(List.of()),
                new ImportView.Options(
                        choices.commit(), balances.of(anImport), balances.appliesRules(anImport), choices.from()),
                preview.filter(any -> !anImport.isFix())
                        .map(Preview::layout)
                        .map(ImportView.LayoutView::of)
                        .orElse(null),
                preview.map(Preview::notices).orElse(List.of()),
                preview.map(Preview::warnings).orElse(List.of()),
                preview.map(Preview::closingBalance).orElse(null),
                forecast.progressOf(anImport, wait, queue),
                isOutdated(anImport),
                anImport.bundle(),
                preview.map(known -> known.layout().format()).orElse(null),
                overlaps.of(anImport),
                balancesOf(anImport));
    }

    private List<ImportBalance> balancesOf(Import anImport) {
        return anImport.committedAt() == null || anImport.status().isInQueue()
                ? List.of()
                : statements.findByImportIdOrderById(anImport.id()).stream()
                        .filter(each -> each.balanceAfter() != null)
                        .flatMap(each ->
                                books
                                        .findByBudgetIdAndAccount(each.budgetId(), each.account())
                                        .map(AccountBook::seen)
                                        .stream()
                                        .map(account -> new ImportBalance(
                                                each.account(),
                                                account.name(),
                                                account.currency(),
                                                Amounts.text(requireNonNull(each.balanceAfter())))))
                        .toList();
    }

    private boolean isOutdated(Import anImport) {
        return anImport.status().isPreview()
                && imports.findByLastSentAtGreaterThanEquals(anImport.planned().plannedAt()).stream()
                        .anyMatch(anImport::isOvertakenBy);
    }
}

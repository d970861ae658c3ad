package app.tiffin.imports.view;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.store.BalanceChoices;
import app.tiffin.imports.store.ImportRepository;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Turns a stored import into what the outside sees. */
@Singleton
public class ImportViews {

    private final ImportRepository imports;
    private final Forecast forecast;
    private final BalanceChoices balances;
    private final Clock clock;

    ImportViews(ImportRepository imports, Forecast forecast, BalanceChoices balances, Clock clock) {
        this.imports = imports;
        this.forecast = forecast;
        this.balances = balances;
        this.clock = clock;
    }

    public ImportView of(Import subject) {
        Optional<Preview> preview = Optional.ofNullable(subject.preview());
        Optional<Wait> wait = forecast.waitOf(subject);
        Choices choices = subject.choices();
        return new ImportView(
                subject.id().toString(),
                subject.fileName(),
                subject.createdAt(),
                subject.status(),
                wait.map(why -> why.inWords(clock.instant())).orElse(subject.message()),
                preview.map(Preview::budgetName).orElse(null),
                preview.filter(any -> subject.status() == ImportStatus.NEEDS_INPUT)
                        .map(Preview::questions)
                        .orElse(List.of()),
                subject.counts(),
                preview.map(Preview::routes).orElse(List.of()),
                new ImportView.Options(choices.commit(), balances.of(subject), choices.applyRules(), choices.from()),
                preview.map(Preview::layout).map(ImportView.LayoutView::of).orElse(null),
                preview.map(Preview::notices).orElse(List.of()),
                preview.map(Preview::closingBalance).orElse(null),
                forecast.progressOf(subject, wait),
                isOutdated(subject),
                subject.bundle(),
                preview.map(known -> requireNonNullElse(known.layout().format(), "csv"))
                        .orElse(null));
    }

    private boolean isOutdated(Import subject) {
        boolean awaitsReview = subject.status() == ImportStatus.READY || subject.status() == ImportStatus.NEEDS_INPUT;
        return awaitsReview
                && imports.findByLastSentAtGreaterThanEquals(subject.planned().plannedAt()).stream()
                        .anyMatch(subject::isOvertakenBy);
    }
}

package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.FileLayout;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.Rows;
import app.tiffin.memory.Claim;
import app.tiffin.memory.Claims;
import app.tiffin.memory.KnownLayout;
import app.tiffin.memory.KnownLayouts;
import app.tiffin.text.Words;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a commit confirms, and later imports rely on: the layout, the accounts and the duplicates. */
@Singleton
public class Confirmations {

    private final KnownLayouts layouts;
    private final Claims claims;
    private final Rows rows;
    private final Clock clock;

    Confirmations(KnownLayouts layouts, Claims claims, Rows rows, Clock clock) {
        this.layouts = layouts;
        this.claims = claims;
        this.rows = rows;
        this.clock = clock;
    }

    void remember(Import subject) {
        if (subject.committedAt() == null) {
            layouts.remember(layoutOf(subject));
        }
        rememberTwins(subject);
    }

    /** A held row that the user left out counts too: they said that it is the same, and are not asked again. */
    public void rememberTwins(Import subject) {
        claims.deleteByImportId(subject.id());
        if (subject.counts().total()
                > subject.counts().fresh() + subject.counts().sent()) {
            rows.forEachPage(
                    subject.id(),
                    page -> claims.saveAll(
                            page.stream().flatMap(Confirmations::claimOf).toList()));
        }
    }

    /** People undo an import because an answer was wrong, so what it added to the memory goes with it. */
    public void forget(Import subject) {
        claims.deleteByImportId(subject.id());
        Choices choices = subject.choices();
        if (!subject.planned().layout().remembered()
                || !choices.answers().isEmpty()
                || !choices.accounts().isEmpty()) {
            layouts.forget(layoutOf(subject));
        }
    }

    private static Stream<Claim> claimOf(ImportRow row) {
        return Stream.ofNullable(row.extras().lookalike())
                .filter(twin -> row.status() == RowStatus.DUPLICATE || row.status() == RowStatus.EXCLUDED)
                .filter(twin -> !row.fate().twinSeen())
                .map(twin -> new Claim(
                        null,
                        row.id().importId(),
                        requireNonNull(row.entry().account()),
                        twin.id(),
                        row.source().identity()));
    }

    private KnownLayout layoutOf(Import subject) {
        Preview preview = subject.planned();
        FileLayout layout = preview.layout();
        Optional<Route> only = Optional.of(preview.routes().get(0))
                .filter(first -> preview.accounts().size() == 1);
        return new KnownLayout(
                null,
                preview.budgetId(),
                layout.fingerprint(),
                only.map(Route::account).orElse(null),
                only.map(Route::accountName).orElse(null),
                accountByName(preview, subject.choices()),
                layout.summary(),
                layout.columns().stream().map(FileLayout.FileColumn::header).toList(),
                layout.answers(),
                layout.chosen(),
                clock.instant());
    }

    /** Sending a whole file of several accounts to one says nothing of what each name means. */
    private static Map<String, String> accountByName(Preview preview, Choices choices) {
        return preview.routes().stream()
                .filter(route -> !route.name().equals(Routing.UNNAMED))
                .filter(route ->
                        preview.routes().size() == 1 || choices.accounts().containsKey(route.name()))
                .collect(toMap(
                        route -> Words.fold(route.name()),
                        route -> requireNonNull(route.account()),
                        (one, twin) -> one));
    }
}

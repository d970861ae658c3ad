package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Category;
import app.tiffin.imports.model.Delivery.SplitState;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.SplitPart;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.NewPart;
import app.tiffin.lunchmoney.StoredTransaction;
import app.tiffin.storage.Database;
import app.tiffin.text.Amounts;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits the transactions of rows that have parts, and joins them again for an undo. Any step can be taken twice. */
@Singleton
record Splits(Database database, RowRepository repository, Rows rows) {

    /** Each costs a request, and other imports wait meanwhile. */
    private static final int ROWS_IN_A_STEP = 10;

    /** Returns false when none is left. */
    boolean apply(Import anImport, LunchMoney lunchMoney) {
        List<ImportRow> next =
                anImport.counts().toSplit() == 0 ? List.of() : sentIn(anImport, SplitState.DUE, SplitState.SPLITTING);
        next.forEach(row -> split(row, lunchMoney));
        return !next.isEmpty();
    }

    /** Returns false when none is left. A transaction that the user has split in another way stays so. */
    boolean revert(Import anImport, LunchMoney lunchMoney) {
        List<ImportRow> next = sentIn(anImport, SplitState.SPLITTING, SplitState.SPLIT);
        for (ImportRow row : next) {
            if (isSplitAsPlanned(row, lunchMoney.findOne(transactionId(row)))) {
                lunchMoney.unsplit(transactionId(row));
            }
            record(row, SplitState.DUE, null);
        }
        return !next.isEmpty();
    }

    private void split(ImportRow row, LunchMoney lunchMoney) {
        long id = transactionId(row);
        Set<Long> assignable =
                lunchMoney.categories().stream().map(Category::id).collect(toSet());
        List<NewPart> parts = row.parts().stream()
                .map(part -> new NewPart(
                        part.amount(),
                        part.category() != null
                                        && assignable.contains(part.category().id())
                                ? part.category().id()
                                : null,
                        part.notes()))
                .toList();
        record(row, SplitState.SPLITTING, null);
        // A second try is refused if the first one landed, so a refusal alone proves nothing.
        Optional<String> refusal = lunchMoney.split(id, parts);
        Optional<StoredTransaction> now = refusal.flatMap(any -> lunchMoney.findOne(id));
        if (refusal.isEmpty() || isSplitAsPlanned(row, now)) {
            record(row, SplitState.SPLIT, null);
            return;
        }
        boolean noted = now.isPresent()
                && lunchMoney
                        .setNotes(
                                now.get().transaction(),
                                notesWithParts(row, now.get().notes()))
                        .isEmpty();
        record(
                row,
                SplitState.LEFT_WHOLE,
                "Lunch Money would not split it" + (noted ? ", so its parts are in its notes: " : ": ")
                        + refusal.get());
    }

    private static boolean isSplitAsPlanned(ImportRow row, Optional<StoredTransaction> now) {
        List<String> planned = row.parts().stream()
                .map(SplitPart::amount)
                .sorted()
                .map(Amounts::text)
                .toList();
        return now.filter(found -> found.parts().stream()
                        .sorted()
                        .map(Amounts::text)
                        .toList()
                        .equals(planned))
                .isPresent();
    }

    /** The parts come first, since long notes are cut. */
    private static String notesWithParts(ImportRow row, @Nullable String notes) {
        String parts = row.parts().stream()
                .map(part -> (part.category() == null
                                ? "Uncategorised"
                                : part.category().name()) + " " + Amounts.text(part.amount()))
                .collect(joining(", ", "Parts: ", "."));
        return notes == null ? parts : notes.startsWith(parts) ? notes : parts + " " + notes;
    }

    private List<ImportRow> sentIn(Import anImport, SplitState... states) {
        return repository.sentWithSplit(
                anImport.id(), Stream.of(states).map(SplitState::name).toList(), ROWS_IN_A_STEP);
    }

    private void record(ImportRow row, SplitState state, @Nullable String remark) {
        rows.change(
                row.id(),
                now -> now.with(now.delivery().with(state).in(now.delivery().state(), remark)));
    }

    private static long transactionId(ImportRow row) {
        return requireNonNull(row.delivery().transactionId());
    }
}

package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.Transaction;
import app.tiffin.imports.ledger.Listings;
import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.Amendment.Stage;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.store.AmendmentRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.StoredTransaction;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The changes that imports make to transactions which the budget already holds, and how far each has got. */
@Singleton
public class Amendments {

    private final Database database;
    private final AmendmentRepository amendments;
    private final RowRepository rowRepository;
    private final Rows rows;
    private final Listings listings;

    Amendments(
            Database database,
            AmendmentRepository amendments,
            RowRepository rowRepository,
            Rows rows,
            Listings listings) {
        this.listings = listings;
        this.database = database;
        this.amendments = amendments;
        this.rowRepository = rowRepository;
        this.rows = rows;
    }

    /** The queue applies it once the import's rows are through. Asking again does nothing while it waits, or stands. */
    public void request(Amendment wanted) {
        database.change(() -> {
            Optional<Amendment> earlier = amendments.findByTransactionId(wanted.transactionId()).stream()
                    .filter(each -> each.row().equals(wanted.row()) && each.changesAmount() == wanted.changesAmount())
                    .findFirst();
            if (earlier.isEmpty()
                    || earlier.get().stage() == Stage.REFUSED
                    || (wanted.changesAmount() && earlier.get().stage() == Stage.APPLIED)) {
                earlier.ifPresent(amendments::delete);
                amendments.save(wanted);
            }
        });
    }

    List<Amendment> in(UUID importId, Stage... stages) {
        return amendments.findByImportIdAndStageInOrderById(importId, List.of(stages));
    }

    List<Amendment> deletionsIn(UUID importId, Stage... stages) {
        return in(importId, stages).stream().filter(Amendment::deletes).toList();
    }

    /**
     * Takes as many amendments as fit one request, and reads their transactions. Returns those that are to be written,
     * each with its transaction.
     *
     * @param start is given each with its transaction, or with null if that was deleted; all calls share one change
     */
    Map<Amendment, Transaction> startOneRequest(
            List<Amendment> open, AmendmentWriter writer, BiPredicate<Amendment, @Nullable Transaction> start) {
        List<Amendment> next = AmendmentWriter.oneRequestOf(open);
        Map<Long, StoredTransaction> current = writer.read(next);
        Map<Amendment, Transaction> started = new LinkedHashMap<>();
        database.change(() -> next.forEach(each -> {
            StoredTransaction stored = current.get(each.transactionId());
            if (start.test(each, stored == null ? null : stored.transaction())) {
                started.put(each, requireNonNull(stored).transaction());
            }
        }));
        if (next.get(0).changesAmount()) {
            listings.forgetAll();
        }
        return started;
    }

    void move(List<Amendment> some, Stage next) {
        database.change(() -> some.forEach(each -> amendments.update(each.in(next))));
    }

    void drop(List<Amendment> some) {
        database.change(() -> some.forEach(amendments::delete));
    }

    ImportRow rowOf(Amendment amendment) {
        return rowRepository.findById(amendment.row()).orElseThrow();
    }

    void changeRow(RowId id, UnaryOperator<ImportRow> change) {
        rows.change(id, change);
    }

    /** Says something of the row's other transaction, and leaves its status as it is. */
    void remark(Amendment amendment, String remark) {
        changeRow(amendment.row(), row -> row.delivered(row.delivery().state(), remark));
    }
}

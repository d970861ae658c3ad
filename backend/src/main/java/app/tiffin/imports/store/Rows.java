package app.tiffin.imports.store;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowId;
import app.tiffin.storage.Database;
import app.tiffin.storage.Stamps;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** An import's rows, handled a page at a time however many there are, with its counts kept true. */
@Singleton
public class Rows {

    public static final int PAGE = 2_000;

    private final Database database;
    private final RowRepository rows;
    private final ImportRepository imports;

    private final Stamps stamps;

    Rows(Database database, RowRepository rows, ImportRepository imports, Stamps stamps) {

        this.stamps = stamps;
        this.database = database;
        this.rows = rows;
        this.imports = imports;
    }

    public List<ImportRow> of(Batch batch) {
        List<Integer> lines = batch.lines();
        Set<Integer> wanted = Set.copyOf(lines);
        return rows.between(batch.importId(), batch.account(), lines.get(0), lines.get(lines.size() - 1)).stream()
                .filter(row -> wanted.contains(row.line()))
                .toList();
    }

    /** Up to a page of rows after a line, in file order. */
    public List<ImportRow> after(UUID importId, int line) {
        return rows.after(importId, line, PAGE);
    }

    public void forEachPage(UUID importId, Consumer<List<ImportRow>> action) {
        List<ImportRow> page = after(importId, 0);
        while (!page.isEmpty()) {
            action.accept(page);
            page = after(importId, page.get(page.size() - 1).line());
        }
    }

    /** Stores what the change makes of these rows of one import, and returns that. */
    public List<ImportRow> change(List<ImportRow> current, UnaryOperator<ImportRow> change) {
        List<ImportRow> result = current.stream().map(change).toList();
        List<ImportRow> changed = IntStream.range(0, result.size())
                .filter(index -> !result.get(index).equals(current.get(index)))
                .mapToObj(result::get)
                .toList();
        if (!changed.isEmpty()) {
            UUID importId = changed.get(0).id().importId();
            database.change(() -> {
                rows.updateAll(changed);
                imports.rowsChanged(
                        importId, counts -> counts.minus(Counts.of(current)).plus(Counts.of(result)));
            });
        }
        return result;
    }

    /** As above, for one row as it is now. */
    public void change(RowId id, UnaryOperator<ImportRow> change) {
        database.change(() -> change(List.of(rows.findById(id).orElseThrow()), change));
    }

    /** As above, for a batch's rows as they are now. */
    public void change(Batch batch, UnaryOperator<ImportRow> change) {
        database.change(() -> change(of(batch), change));
    }

    /** As above, for the rows on these lines. */
    public void change(UUID importId, NavigableSet<Integer> lines, UnaryOperator<ImportRow> change) {
        Integer next = lines.ceiling(0);
        while (next != null) {
            List<ImportRow> page = rows.after(importId, next - 1, Math.min(PAGE, lines.last() - next + 1));
            change(page.stream().filter(row -> lines.contains(row.line())).toList(), change);
            next = page.isEmpty()
                    ? null
                    : lines.higher(page.get(page.size() - 1).line());
        }
    }

    /** Each page is read and written in one change, and other work can go on between pages. */
    public void changeAll(UUID importId, UnaryOperator<ImportRow> change) {
        int last = 0;
        while (last >= 0) {
            int from = last;
            List<ImportRow> page = database.changeAndGet(() -> change(after(importId, from), change));
            last = page.size() < PAGE ? -1 : page.get(PAGE - 1).line();
        }
    }

    /** Records that these rows are in the budget, under the transaction ids given by their external ids. */
    public void markSent(List<ImportRow> sent, Map<String, Long> transactionIds) {
        if (sent.isEmpty()) {
            return;
        }
        Instant now = stamps.next();
        database.change(() -> {
            change(
                    sent,
                    row -> row.with(row.delivery()
                            .sent(
                                    requireNonNull(
                                            transactionIds.get(row.externalId().toString())),
                                    now)));
            imports.updateLastSentAt(sent.get(0).id().importId(), now);
        });
    }

    public void retryKept(UUID importId) {
        database.change(() -> {
            rows.retryKept(importId);
            imports.rowsChanged(importId, counts -> counts);
        });
    }

    /** For a plan being written, which sets the counts when it is whole. */
    public void add(List<ImportRow> planned) {
        database.change(() -> rows.saveAll(planned));
    }

    public void deleteAll(UUID importId) {
        int deleted;
        do {
            deleted = database.changeAndGet(() -> rows.deleteSome(importId, PAGE));
        } while (deleted == PAGE);
    }
}

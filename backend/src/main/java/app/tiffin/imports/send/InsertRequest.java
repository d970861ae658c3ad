package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowDetails;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.NewTransaction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A batch, its rows, and the transactions that they are sent as. */
record InsertRequest(Batch batch, List<ImportRow> rows, List<NewTransaction> transactions) {

    /** Creates the tags that the budget lacks. */
    static InsertRequest of(Batch batch, List<ImportRow> rows, LunchMoney lunchMoney) {
        Map<String, Long> tagIds = new HashMap<>();
        rows.stream()
                .flatMap(row -> row.details().tags().stream())
                .forEach(name -> tagIds.computeIfAbsent(name, missing -> tagId(name, lunchMoney)));
        return new InsertRequest(
                batch, rows, rows.stream().map(row -> transaction(row, tagIds)).toList());
    }

    List<ImportRow> rowsNamed(Predicate<String> externalId) {
        return rows.stream()
                .filter(row -> externalId.test(row.externalId().toString()))
                .toList();
    }

    private static long tagId(String name, LunchMoney lunchMoney) {
        return lunchMoney.tags().stream()
                .filter(tag -> tag.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseGet(() -> lunchMoney.createTag(name))
                .id();
    }

    private static NewTransaction transaction(ImportRow row, Map<String, Long> tagIds) {
        BudgetEntry entry = row.entry();
        RowDetails details = row.details();
        return new NewTransaction(
                row.externalId().toString(),
                AccountRef.of(requireNonNull(entry.account())),
                requireNonNull(entry.date()),
                requireNonNull(entry.amount()),
                requireNonNull(entry.currency()),
                entry.payee(),
                row.source().description(),
                entry.notes(),
                row.category() == null ? null : row.category().id(),
                details.recurring() == null ? null : details.recurring().id(),
                details.tags().stream().map(tagIds::get).distinct().toList());
    }
}

package app.tiffin.cli.importing;

import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.PreviewLists;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.ReconciliationView;
import app.tiffin.imports.view.RowPage;
import app.tiffin.imports.view.Summary;
import app.tiffin.text.Counted;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** Prints what an import would do, and what it did. */
record ImportPrinter(ServiceClient service, Terminal terminal, boolean explains) {

    private static final int ROWS_SHOWN = 8;
    private static final int REASONS_SHOWN = 20;

    private static int leftOut(Counts counts) {
        return counts.possibleDuplicate() + counts.invalid() + counts.excluded() + counts.failed();
    }

    void preview(ImportView view) {
        ImportView.LayoutView layout = view.layout();
        if (layout != null
                && (explains || !view.warnings().isEmpty() || view.counts().invalid() > 0)) {
            say(layout.summary());
        }
        view.notices().forEach(this::say);
        view.accounts().stream()
                .filter(route -> route.account() != null)
                .forEach(route -> say(Counted.rows(route.rows())
                        + (route.name().isEmpty() ? "" : " of \"" + route.name() + "\"")
                        + " for " + route.accountName() + ", in " + view.budgetName() + "."
                        + (route.reason() == null ? "" : " " + route.reason())));
        RowPage fresh = service.rows(view.id(), "new", 0, ROWS_SHOWN);
        fresh.rows().forEach(row -> say("  " + RowText.inTable(row)));
        sayRest(fresh);
        sayTotals(service.summary(view.id()), fresh.total());
        sayWhatElseWasFound(view);
    }

    private void sayTotals(Summary summary, int fresh) {
        if (fresh > 0) {
            String money = summary.totals().stream()
                    .map(total -> total.moneyIn() + " in and "
                            + total.moneyOut().replace("-", "") + " out ("
                            + Objects.requireNonNullElse(total.currency(), "").toUpperCase(Locale.ROOT) + ")")
                    .collect(Collectors.joining("; "));
            say("New from " + summary.from() + " to " + summary.to() + ": "
                    + (money.isEmpty() ? "transfers only" : money) + "."
                    + (summary.uncategorised() == 0
                            ? ""
                            : " No category for " + Counted.rows(summary.uncategorised()) + "."));
        }
    }

    private void sayWhatElseWasFound(ImportView view) {
        List<PreviewLists.SkippedLine> skipped = service.skipped(view.id());
        skipped.stream()
                .collect(Collectors.groupingBy(
                        PreviewLists.SkippedLine::reason, LinkedHashMap::new, Collectors.toList()))
                .forEach((reason, lines) -> say("Skipped line " + lines.get(0).line()
                        + (lines.size() > 1 ? " and " + (lines.size() - 1) + " more" : "") + ": " + reason));
        service.missingBills(view.id())
                .forEach(bill -> say(
                        "Missing bill: " + bill.payee() + ", " + bill.amount() + ", was due on " + bill.date() + "."));
    }

    void plan(ImportView view) {
        sayCounts(view, view.counts().fresh(), "new");
    }

    void outcome(ImportView view) {
        sayCounts(view, view.counts().sent(), "sent");
    }

    private void sayCounts(ImportView view, int rows, String outcome) {
        Counts counts = view.counts();
        say(String.format(
                Locale.ROOT,
                "%,d %s, %,d duplicate, %,d left out.",
                rows,
                outcome,
                counts.duplicate(),
                leftOut(counts)));
        if (leftOut(counts) > 0) {
            RowPage left = service.rows(view.id(), "possible_duplicate,invalid,excluded,failed", 0, REASONS_SHOWN);
            left.rows().forEach(row -> say("  " + RowText.withReason(row)));
            sayRest(left);
        }
        for (ReconciliationView account : service.reconciliation(view.id())) {
            say(account.verdict());
            if (account.balance() != null) {
                say("The balance of " + account.accountName() + (view.progress() == null ? " will be " : " is now ")
                        + account.balance() + ".");
            }
            account.onlyInBudget().stream()
                    .limit(ROWS_SHOWN)
                    .forEach(transaction -> say("  Only in the budget: " + transaction.date() + ", "
                            + transaction.amount() + ", " + transaction.payee()));
        }
    }

    private void sayRest(RowPage page) {
        if (page.total() > page.rows().size()) {
            say(String.format(
                    Locale.ROOT, "  and %,d more", page.total() - page.rows().size()));
        }
    }

    private void say(String line) {
        terminal.say("  " + line);
    }
}

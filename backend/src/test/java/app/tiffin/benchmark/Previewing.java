package app.tiffin.benchmark;

import app.tiffin.cli.importing.StatementFile;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.view.ImportView;
import app.tiffin.sandbox.AmpleLimit;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** How long a preview takes, from the start of the upload until it is ready. The quota is out of the way. */
final class Previewing {

    private static final int CATEGORIES = 30;
    private static final int WARM_UPS = 2;
    private static final int RUNS = 3;

    private Previewing() {}

    /** The account holds every row already, typed by hand, so none can be matched by its id. */
    static String againstAsMany(int rows, boolean equalAmounts) throws IOException, InterruptedException {
        List<Purchase> purchases = Purchase.many(rows, equalAmounts);
        // At the edges of a file, one of a run of equal amounts may belong to the next file.
        int mostHeld = equalAmounts ? rows / 100 : 0;
        String what = String.format(
                Locale.ROOT, "preview: %,d against %,d%s", rows, rows, equalAmounts ? ", all amounts equal" : "");
        return measure(
                what,
                budgetWith(purchases, SandboxBudget.CHECKING),
                purchases,
                counts -> counts.duplicate() >= rows - mostHeld
                        && counts.duplicate() + counts.possibleDuplicate() == rows);
    }

    /** The history is in another account, so the cost is that of fetching it and learning from it. */
    static String withHistory(int history) throws IOException, InterruptedException {
        int rows = 1000;
        String what = String.format(Locale.ROOT, "history: %,d new rows, learning from %,d", rows, history);
        SandboxBudget budget = budgetWith(Purchase.many(history, false), SandboxBudget.CREDIT_CARD);
        return measure(what, budget, Purchase.many(rows, false), counts -> counts.fresh() == rows);
    }

    private static String measure(
            String what, SandboxBudget budget, List<Purchase> purchases, Predicate<Counts> isRight)
            throws IOException, InterruptedException {
        StatementFile file = Purchase.statement(purchases);
        try (Sandbox sandbox = Sandbox.start(budget, AmpleLimit.AMPLE);
                ServiceProcess service = ServiceProcess.start(sandbox, AmpleLimit.AMPLE.requests())) {
            List<Double> seconds = new ArrayList<>();
            for (int run = 0; run < WARM_UPS + RUNS; run++) {
                long start = System.nanoTime();
                ImportView view = service.upload(file, false);
                seconds.add(Benchmark.secondsSince(start));
                Benchmark.require(isRight.test(view.counts()), view.counts());
                service.client().delete(view.id());
            }
            double warm = Benchmark.median(seconds.subList(WARM_UPS, seconds.size()));
            return String.format(
                    Locale.ROOT,
                    "%s: %.2f s warm, %.2f s the first time; %s",
                    what,
                    warm,
                    seconds.get(0),
                    service.peak());
        }
    }

    private static SandboxBudget budgetWith(List<Purchase> purchases, String account) {
        SandboxBudget budget = SandboxBudget.empty();
        for (int category = 0; category < CATEGORIES; category++) {
            budget.addCategory("Category " + category);
        }
        for (Purchase each : purchases) {
            String category = "Category " + each.merchant() % CATEGORIES;
            budget.add(
                    account, each.date().toString(), each.payee(), each.amount().toString(), category);
        }
        return budget;
    }
}

package app.tiffin.benchmark;

import app.tiffin.imports.view.CoverageView;
import app.tiffin.sandbox.AmpleLimit;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What it costs to check ten accounts over ten years. The quota is out of the way. */
final class Auditing {

    private static final int ACCOUNTS = 10;
    private static final int ROWS_A_PAGE = 2_000;
    private static final int RUNS = 3;

    private Auditing() {}

    static String measure(int rows) throws IOException, InterruptedException {
        List<Purchase> all = Purchase.many(rows, false);
        try (Sandbox sandbox = Sandbox.start(SandboxBudget.empty(), AmpleLimit.AMPLE);
                ServiceProcess service = ServiceProcess.start(sandbox, AmpleLimit.AMPLE.requests())) {
            for (int account = 0; account < ACCOUNTS; account++) {
                List<Purchase> own = IntStream.iterate(account, at -> at < rows, at -> at + ACCOUNTS)
                        .mapToObj(all::get)
                        .toList();
                service.upload(Purchase.statement(own), "create:Account " + account, true);
            }
            sandbox.budget().add("Account 0", all.get(rows / 2).date().toString(), "Typed twice", "-0.37", null);

            List<Double> seconds = new ArrayList<>();
            int before = sandbox.requests().size();
            for (int run = 0; run < RUNS; run++) {
                long start = System.nanoTime();
                service.client().checkCoverage();
                seconds.add(Benchmark.secondsSince(start));
            }
            List<String> requests =
                    sandbox.requests().subList(before, sandbox.requests().size());
            long pages = requests.stream().filter("GET /transactions"::equals).count() / RUNS;

            List<CoverageView> accounts = service.client().coverage();
            long agreeing = accounts.stream()
                    .filter(each -> Boolean.TRUE.equals(each.agrees()))
                    .count();
            Benchmark.require(accounts.size() == ACCOUNTS && agreeing == ACCOUNTS - 1, agreeing + " accounts agree");
            Benchmark.require(pages <= rows / ROWS_A_PAGE + 1, requests);
            return String.format(
                    Locale.ROOT,
                    "audit: %,d rows in %d accounts: %.2f s, %d requests, %d of them pages of transactions; %s",
                    rows,
                    ACCOUNTS,
                    Benchmark.median(seconds),
                    requests.size() / RUNS,
                    pages,
                    service.peak());
        }
    }
}

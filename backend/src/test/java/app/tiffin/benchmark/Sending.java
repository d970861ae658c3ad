package app.tiffin.benchmark;

import app.tiffin.cli.importing.StatementFile;
import app.tiffin.lunchmoney.InsertSlot;
import app.tiffin.sandbox.RateLimit;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import com.sun.net.httpserver.Filter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;

/** How near a large import comes to the floor that Lunch Money's quota sets. */
final class Sending {

    private static final RateLimit LIMIT = RateLimit.LUNCH_MONEY;
    private static final int INSERT_SECONDS = 1;
    private static final int IN_FLIGHT = 4;

    /** The budget, two lists of accounts, categories, recurring items, and one listing. */
    private static final int FEWEST_READS = 6;

    private Sending() {}

    static String measure(int rows) throws IOException, InterruptedException {
        List<Purchase> purchases = Purchase.many(rows, false);
        StatementFile file = Purchase.statement(purchases);
        AtomicReference<Long> firstRequest = new AtomicReference<>();
        Filter stopwatch = Filter.beforeHandler(
                "notes the first request", http -> firstRequest.compareAndSet(null, System.nanoTime()));
        try (Sandbox sandbox = Sandbox.start(SandboxBudget.empty(), LIMIT, stopwatch, new SlowInserts(INSERT_SECONDS));
                ServiceProcess service = ServiceProcess.start(sandbox, LIMIT.requests())) {
            long upload = System.nanoTime();
            service.upload(file, true);
            double seconds = Benchmark.secondsSince(firstRequest.get());
            double reading = (firstRequest.get() - upload) / 1e9;

            List<String> arrived = sandbox.budget().imported().stream()
                    .map(row -> row.date() + " " + row.amount().stripTrailingZeros())
                    .sorted()
                    .toList();
            List<String> sent = purchases.stream()
                    .map(row -> row.date() + " " + row.amount().stripTrailingZeros())
                    .sorted()
                    .toList();
            Benchmark.require(arrived.equals(sent), arrived.size() + " rows arrived, and not those of the file");

            int inserts = roundedUp(rows, InsertSlot.MAX_ROWS);
            return String.format(
                    Locale.ROOT,
                    "send: %,d rows in %.1f s, %.3f times the floor of %d s, after %.1f s of reading;"
                            + " %d requests beside %d inserts; %d got a 429; %s",
                    rows,
                    seconds,
                    seconds / floorSeconds(inserts),
                    floorSeconds(inserts),
                    reading,
                    sandbox.requests().size() - inserts,
                    inserts,
                    sandbox.throttled(),
                    service.peak());
        }
    }

    /** The windows that are spent whole; then, in the last, one request alone and the rest four at a time. */
    private static long floorSeconds(int inserts) {
        int requests = FEWEST_READS + inserts;
        int spentWindows = (requests - 1) / LIMIT.requests();
        int rounds = spentWindows == 0
                ? roundedUp(inserts, IN_FLIGHT)
                : 1 + roundedUp(requests - spentWindows * LIMIT.requests() - 1, IN_FLIGHT);
        return spentWindows * LIMIT.window().toSeconds() + (long) rounds * INSERT_SECONDS;
    }

    private static int roundedUp(int count, int size) {
        return (count + size - 1) / size;
    }
}

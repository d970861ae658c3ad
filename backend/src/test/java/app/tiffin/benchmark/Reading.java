package app.tiffin.benchmark;

import app.tiffin.statement.formats.FormatWriter;
import app.tiffin.statement.formats.Payment;
import app.tiffin.statement.pdf.RandomPdf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;

/** How long {@code inspect --json} takes on each format, from the start of its process to the end. */
final class Reading {

    private static final int PDF_SEED = 1;
    private static final int ROWS_ON_A_PAGE = 31;

    private Reading() {}

    static void measure(int rows) throws IOException, InterruptedException {
        List<Purchase> purchases = Purchase.many(rows, false);
        double csv = seconds(Purchase.csv(purchases), rows);
        System.out.printf(Locale.ROOT, "read: %,d rows in %.2f s%n", rows, csv);
        for (FormatWriter format : FormatWriter.values()) {
            // A sheet of XLS ends at row 65,536.
            int count = format == FormatWriter.XLS ? rows * 65 / 100 : rows;
            List<Payment> payments = purchases.stream()
                    .limit(count)
                    .map(each -> new Payment(each.date(), each.description(), each.amount()))
                    .toList();
            double seconds = seconds(format.write(payments, new Random(rows)), count);
            System.out.printf(
                    Locale.ROOT,
                    "read: %,d rows of %s in %.2f s, %.1f times CSV%n",
                    count,
                    format,
                    seconds,
                    seconds / csv);
        }
    }

    static void measurePdf(int pages) throws IOException, InterruptedException {
        RandomPdf pdf = new RandomPdf(PDF_SEED);
        int rows = pages * ROWS_ON_A_PAGE;
        double seconds = seconds(pdf.print(rows), rows);
        System.out.printf(Locale.ROOT, "pdf: %,d pages with %,d rows in %.2f s%n", pdf.pageCount(), rows, seconds);
    }

    private static double seconds(byte[] content, int rows) throws IOException, InterruptedException {
        Path file = Files.write(Files.createTempFile("tiffin-", ""), content);
        Path output = Files.createTempFile("tiffin-", ".json");
        try {
            List<Double> seconds = new ArrayList<>();
            for (int run = 0; run < 3; run++) {
                long start = System.nanoTime();
                Jar.command("inspect", "--json", "--sign", "out-is-negative", file.toString())
                        .redirectOutput(output.toFile())
                        .start()
                        .waitFor();
                seconds.add(Benchmark.secondsSince(start));
            }
            long read = Pattern.compile("\"originalPayee\"")
                    .matcher(Files.readString(output))
                    .results()
                    .count();
            Benchmark.require(!Files.readString(output).contains("\"unproved\""), "the rows are unproved");
            Benchmark.require(read == rows, read + " rows were read");
            return Benchmark.median(seconds);
        } finally {
            Files.delete(file);
            Files.delete(output);
        }
    }
}

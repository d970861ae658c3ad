package app.tiffin.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** How long {@code inspect --json} takes, from the start of its process to the end. */
final class Reading {

    private Reading() {}

    static String measure(int rows) throws IOException, InterruptedException {
        Path file = Files.write(Files.createTempFile("tiffin-", ".csv"), Purchase.csv(Purchase.many(rows, false)));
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
            Benchmark.require(read == rows, read + " rows were read");
            return String.format(Locale.ROOT, "read: %,d rows in %.2f s", rows, Benchmark.median(seconds));
        } finally {
            Files.delete(file);
            Files.delete(output);
        }
    }
}

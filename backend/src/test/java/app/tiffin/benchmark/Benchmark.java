package app.tiffin.benchmark;

import java.util.ArrayList;
import java.util.List;

/** Measures the built jar against the sandbox. It is run by hand: see docs/benchmarks.md. */
public final class Benchmark {

    private static final List<String> ALL = List.of("read", "pdf", "preview", "history", "audit", "size", "send");

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        List<String> chosen = new ArrayList<>(List.of(arguments));
        int divisor = chosen.remove("--small") ? 20 : 1;
        if (!ALL.containsAll(chosen)) {
            System.err.println("Usage: Benchmark [--small] " + ALL);
            System.exit(2);
        }
        System.out.printf(
                "Java %s, %s on %s, %d processors%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        for (String name : chosen.isEmpty() ? ALL : chosen) {
            switch (name) {
                case "read" -> Reading.measure(100_000 / divisor);
                case "pdf" -> {
                    Reading.measurePdf(10);
                    Reading.measurePdf(1_000 / divisor);
                }
                case "preview" -> {
                    for (int rows : List.of(10_000 / divisor, 100_000 / divisor)) {
                        System.out.println(Previewing.againstAsMany(rows, false));
                        System.out.println(Previewing.againstAsMany(rows, true));
                    }
                }
                case "history" -> System.out.println(Previewing.withHistory(100_000 / divisor));
                case "audit" -> System.out.println(Auditing.measure(48_000 / divisor));
                case "size" -> System.out.println(DatabaseSize.measure(100_000 / divisor));
                default -> System.out.println(Sending.measure(120_000 / divisor));
            }
        }
    }

    /** A fast wrong answer is no figure. */
    static void require(boolean holds, Object otherwise) {
        if (!holds) {
            throw new IllegalStateException("The result is wrong: " + otherwise);
        }
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}

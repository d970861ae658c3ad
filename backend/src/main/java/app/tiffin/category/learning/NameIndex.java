package app.tiffin.category.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Finds the names most like a given one, by the cosine of their rarity-weighted runs of letters. */
public final class NameIndex {

    /** The name at a position in the indexed list, and how like it is from 0 to 1. */
    public record Neighbour(int position, double likeness) {}

    private static final Comparator<Neighbour> WORST_FIRST = Comparator.comparingDouble(Neighbour::likeness);
    private static final int RUN = 4;
    private static final int LONGEST_BEGINNING = 5;
    private static final double LEAST_RARITY = 3;
    private static final int BUCKET_BITS = 19;
    private static final int MOST_MATCHES = 10;
    private static final double LEAST_LIKENESS = 0.15;

    /** A run of letters that more names share is ignored: it says little, and would take most of the time. */
    private static final int COMMONEST_RUN = 200;

    /** The names that have run {@code r} are {@code holders[starts[r]]} up to {@code holders[starts[r + 1]]}. */
    private final int[] starts = new int[(1 << BUCKET_BITS) + 1];

    private final int[] holders;
    private final float[] lengths;

    /** Each name is its folded words with a space between them. */
    public NameIndex(List<String> names) {
        List<int[]> runs = names.stream().map(NameIndex::runs).toList();
        runs.forEach(ofName -> Arrays.stream(ofName).forEach(run -> starts[run]++));
        for (int run = 1; run < starts.length; run++) {
            starts[run] += starts[run - 1];
        }
        holders = new int[starts[starts.length - 1]];
        for (int position = 0; position < names.size(); position++) {
            for (int run : runs.get(position)) {
                holders[--starts[run]] = position;
            }
        }
        lengths = new float[names.size()];
        for (int position = 0; position < names.size(); position++) {
            lengths[position] = (float) length(runs.get(position));
        }
    }

    public Search search() {
        return new Search();
    }

    /** Holds the working memory of searches, so it is for one thread. */
    public final class Search {

        private final float[] products = new float[lengths.length];
        private final int[] touched = new int[lengths.length];

        /** Best first. */
        public List<Neighbour> nearest(String name) {
            int[] runs = runs(name);
            int count = 0;
            for (int run : runs) {
                if (starts[run + 1] - starts[run] <= COMMONEST_RUN) {
                    count = credit(run, count);
                }
            }
            double length = length(runs);
            PriorityQueue<Neighbour> best = new PriorityQueue<>(WORST_FIRST);
            double threshold = LEAST_LIKENESS;
            for (int at = 0; at < count; at++) {
                int position = touched[at];
                double likeness = products[position] / (length * lengths[position]);
                products[position] = 0;
                if (likeness > threshold) {
                    best.add(new Neighbour(position, likeness));
                    threshold = best.size() > MOST_MATCHES ? best.remove().likeness() : threshold;
                }
            }
            return best.stream().sorted(WORST_FIRST.reversed()).toList();
        }

        private int credit(int run, int touchedSoFar) {
            int count = touchedSoFar;
            float weight = (float) squaredRarity(run);
            for (int at = starts[run]; at < starts[run + 1]; at++) {
                if (products[holders[at]] == 0) {
                    touched[count++] = holders[at];
                }
                products[holders[at]] += weight;
            }
            return count;
        }
    }

    private double length(int[] runs) {
        double sum = 0;
        for (int run : runs) {
            sum += squaredRarity(run);
        }
        return Math.sqrt(sum);
    }

    private double squaredRarity(int run) {
        double rarity = LEAST_RARITY + Math.log((lengths.length + 1.0) / (starts[run + 1] - starts[run] + 1));
        return rarity * rarity;
    }

    /** The hashes of each four letters in a row, and of the name's beginnings: a chain's name comes first. */
    private static int[] runs(String name) {
        String padded = " " + name + " ";
        int[] runs = new int[2 * padded.length()];
        int count = 0;
        int beginning = 1;
        for (int at = 0; at < padded.length(); at++) {
            beginning = beginning * 131 + padded.charAt(at);
            if (at >= RUN - 1 && at <= LONGEST_BEGINNING) {
                runs[count++] = bucket(beginning);
            }
            if (at + RUN <= padded.length()) {
                runs[count++] = bucket(padded.substring(at, at + RUN).hashCode());
            }
        }
        return Arrays.stream(runs, 0, count).sorted().distinct().toArray();
    }

    private static int bucket(int hash) {
        return (hash * 0x9E3779B1) >>> (Integer.SIZE - BUCKET_BITS);
    }
}

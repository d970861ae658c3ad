package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.stepped.SimulatedHousehold.Tally;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plays seeded households through the real planner, queue and ledger. {@code -Dhouseholds=1000} plays more. */
class HouseholdsTest {

    /** The simulated budgets all number their accounts alike, which would crowd one ledger. */
    private static final int HOUSEHOLDS_PER_DATABASE = 10;

    private static final int HOUSEHOLDS = Integer.getInteger("households", 10);
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 1);

    /** Files of one kind hold only the tips that a later file adds. */
    @ParameterizedTest
    @CsvSource({"false, 0.08", "true, 0.005"})
    void noRowIsLostOrDoubledInSilenceAndFewAreHeld(boolean ofOneKind, double shareHeld, @TempDir Path folder)
            throws IOException {
        Map<Integer, Tally> bySeed = new TreeMap<>();
        for (int done = 0; done < HOUSEHOLDS; done += HOUSEHOLDS_PER_DATABASE) {
            try (SteppedTiffin tiffin = new SteppedTiffin(folder)) {
                IntStream.range(FIRST_SEED + done, FIRST_SEED + Math.min(HOUSEHOLDS, done + HOUSEHOLDS_PER_DATABASE))
                        .forEach(seed -> bySeed.put(seed, new SimulatedHousehold(tiffin, seed, ofOneKind).play()));
            }
            PathUtils.cleanDirectory(folder);
        }
        int rows = bySeed.values().stream().mapToInt(Tally::rows).sum();
        int held = bySeed.values().stream().mapToInt(Tally::held).sum();
        System.out.printf(
                "%d households, %d rows: %d held, %d lost, %d doubled, %d lost untellably, %d doubled but reported%n",
                HOUSEHOLDS,
                rows,
                held,
                bySeed.values().stream().mapToInt(tally -> tally.lost().size()).sum(),
                bySeed.values().stream()
                        .mapToInt(tally -> tally.doubled().size())
                        .sum(),
                bySeed.values().stream().mapToInt(Tally::untellable).sum(),
                bySeed.values().stream().mapToInt(Tally::reported).sum());

        bySeed.values()
                .removeIf(tally -> tally.lost().isEmpty() && tally.doubled().isEmpty());
        assertThat(bySeed).as("households with rows lost or doubled, by seed").isEmpty();
        assertThat(held).as("held rows of %d", rows).isLessThanOrEqualTo((int) (rows * shareHeld));
    }
}

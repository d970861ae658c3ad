package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.stepped.SimulatedHousehold.Tally;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plays seeded households through the real planner, queue and ledger. {@code -Dhouseholds=1000} plays more. */
class HouseholdsTest extends Stepped {

    private static final int HOUSEHOLDS = Integer.getInteger("households", 10);
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 1);

    @Test
    void noRowIsLostOrDoubledInSilenceAndFewAreHeld() {
        Map<Integer, Tally> bySeed = new TreeMap<>();
        IntStream.range(FIRST_SEED, FIRST_SEED + HOUSEHOLDS)
                .forEach(seed -> bySeed.put(seed, new SimulatedHousehold(tiffin, seed).play()));
        int rows = bySeed.values().stream().mapToInt(Tally::rows).sum();
        int held = bySeed.values().stream().mapToInt(Tally::held).sum();
        System.out.printf(
                "%d households, %d rows: %d held, %d lost, %d doubled, %d that no file tells from an equal one%n",
                HOUSEHOLDS,
                rows,
                held,
                bySeed.values().stream().mapToInt(tally -> tally.lost().size()).sum(),
                bySeed.values().stream()
                        .mapToInt(tally -> tally.doubled().size())
                        .sum(),
                bySeed.values().stream().mapToInt(Tally::untellable).sum());

        bySeed.values()
                .removeIf(tally -> tally.lost().isEmpty() && tally.doubled().isEmpty());
        assertThat(bySeed).as("households with rows lost or doubled, by seed").isEmpty();
        assertThat(held).as("held rows of %d", rows).isLessThanOrEqualTo(rows / 50);
    }
}

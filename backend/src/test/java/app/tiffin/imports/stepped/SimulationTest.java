package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {

    private static final int SCHEDULES = Integer.getInteger("schedules", 60);

    /** A restore starts the whole service again, which takes a second. */
    private static final int RESTORE_EVERY = Integer.getInteger("restoreEvery", 15);

    @Test
    void whateverHappensTheBudgetEndsWithExactlyTheRightRows(@TempDir Path data) {
        int agreed = 0;
        int differed = 0;
        try (SteppedTiffin tiffin = new SteppedTiffin(data)) {
            for (int seed = 1; seed <= SCHEDULES; seed++) {
                try {
                    Schedule schedule = new Schedule(tiffin, seed, seed % RESTORE_EVERY == 0);
                    schedule.play();
                    agreed += schedule.oracle.timesAgreed;
                    differed += schedule.oracle.timesDiffered;
                } catch (AssertionError | IOException | RuntimeException wrong) {
                    throw new AssertionError("Schedule " + seed + " went wrong.", wrong);
                }
            }
        }
        assertThat(List.of(agreed, differed))
                .as("how often each verdict was tried")
                .allMatch(times -> times > SCHEDULES);
    }
}

package app.tiffin.imports.stepped;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {

    private static final int SCHEDULES = Integer.getInteger("schedules", 60);

    /** A restore starts the whole service again, which takes a second. */
    private static final int RESTORE_EVERY = Integer.getInteger("restoreEvery", 15);

    @Test
    void whateverHappensTheBudgetEndsWithExactlyTheRightRows(@TempDir Path data) {
        try (SteppedTiffin tiffin = new SteppedTiffin(data)) {
            for (int seed = 1; seed <= SCHEDULES; seed++) {
                try {
                    new Schedule(tiffin, seed, seed % RESTORE_EVERY == 0).play();
                } catch (AssertionError | IOException | RuntimeException wrong) {
                    throw new AssertionError("Schedule " + seed + " went wrong.", wrong);
                }
            }
        }
    }
}

package app.tiffin.imports.stepped;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {

    private static final int SCHEDULES = Integer.getInteger("schedules", 200);

    @Test
    void whateverHappensTheBudgetEndsWithExactlyTheRightRows(@TempDir Path data) {
        try (SteppedTiffin tiffin = new SteppedTiffin(data)) {
            for (int seed = 1; seed <= SCHEDULES; seed++) {
                try {
                    new Schedule(tiffin, seed).play(seed % 25 == 0);
                } catch (AssertionError | RuntimeException wrong) {
                    throw new AssertionError("Schedule " + seed + " went wrong.", wrong);
                }
            }
        }
    }
}

package app.tiffin.imports.stepped;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.ImportControls;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** For tests that step one Tiffin by hand. Each has a budget of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Stepped {

    static final String HEADER = "Date,Description,Amount";
    static final List<String> MARCH = List.of(
            "2026-03-13,ACME PAYROLL,2100.00", "2026-03-14,CORNER BAKERY,-4.50", "2026-03-14,CORNER BAKERY,-4.50");

    SteppedTiffin tiffin;
    World world;
    SteppedBudget budget;
    ImportControls controls;

    @BeforeAll
    void start(@TempDir Path data) {
        tiffin = new SteppedTiffin(data);
        world = tiffin.world;
        controls = tiffin.get(ImportControls.class);
    }

    @BeforeEach
    void openAnotherBudget() {
        budget = world.openBudget();
        world.inserts = 0;
        world.advance(Duration.ofHours(2));
        world.inject();
    }

    @AfterEach
    void emptyTheQueue() {
        tiffin.finish();
    }

    @AfterAll
    void stop() {
        tiffin.close();
    }

    /** Planned and committed, with nothing sent yet. */
    UUID queued(List<String> lines, AccountRef account) {
        return queued(HEADER, lines, account, BalanceMode.KEEP);
    }

    UUID queued(String header, List<String> lines, AccountRef account, BalanceMode balance) {
        UUID id = tiffin.upload(csv(header, lines), account, true, balance);
        tiffin.plan();
        return id;
    }

    void reopen() {
        tiffin.reopen();
        controls = tiffin.get(ImportControls.class);
    }

    void restore(byte[] backup) throws IOException {
        tiffin.restore(backup);
        controls = tiffin.get(ImportControls.class);
    }

    void undo(UUID id) {
        controls.undo(id);
        tiffin.finish();
    }

    static String csv(String header, List<String> lines) {
        return header + "\n" + String.join("\n", lines) + "\n";
    }

    static List<String> manyLines(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(each -> "2026-03-14,WHOLESALER,-" + each + ".00")
                .toList();
    }
}

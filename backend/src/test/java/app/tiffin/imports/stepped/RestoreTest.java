package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.ImportControls;
import app.tiffin.imports.model.ImportStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestoreTest {

    @ParameterizedTest
    @CsvSource({"manual, false", "synced, false", "manual, true", "synced, true"})
    void batchesThatWereWaitingInTheBackupAreNotSentTwiceAndOnlyTheImportsOwnRowsAreUndone(
            String accountName, boolean sentByAnotherImport, @TempDir Path data) throws IOException {
        AccountRef account = SteppedBudget.ofKind(accountName);
        String csv = Stepped.csv(Stepped.HEADER, Stepped.MARCH);
        try (SteppedTiffin tiffin = new SteppedTiffin(data)) {
            SteppedBudget budget = tiffin.world.budget;
            UUID id = tiffin.upload(csv, account, true, BalanceMode.KEEP);
            tiffin.plan();
            tiffin.send();
            assertThat(tiffin.view(id).status()).isEqualTo(ImportStatus.SENDING);
            byte[] backup = tiffin.backUp();
            if (sentByAnotherImport) {
                tiffin.get(ImportControls.class).cancel(id);
                tiffin.upload(csv, account, true, BalanceMode.KEEP);
            }
            tiffin.finish();

            tiffin.restore(backup);
            tiffin.finish();
            assertThat(budget.lines()).isEqualTo(Stepped.MARCH);

            tiffin.get(ImportControls.class).undo(id);
            tiffin.finish();
            assertThat(budget.lines()).isEqualTo(sentByAnotherImport ? Stepped.MARCH : List.of());
        }
    }
}

package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.accounts.Gap;
import app.tiffin.budget.AccountRef;
import app.tiffin.hosted.Backups;
import app.tiffin.imports.ledger.Ledger;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.Rows;
import app.tiffin.imports.view.CoverageView;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowView;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.match.Span;
import app.tiffin.memory.KnownLayout;
import app.tiffin.memory.KnownLayouts;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.text.Amounts;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What users stored with a release opens, whole, in every later one. The backup was made by that release with its own
 * command and is never made again: if this fails, write a migration.
 */
class StoredDataTest extends AgainstTheSandbox {

    @Test
    void aDataFolderOfRelease1OpensWholeAndFinishesItsSending() throws IOException {
        long treats = budget.addCategory("Treats");
        restartOn("released/data-1.0.0.zip");
        List<ImportView> imports =
                api.call("GET /imports").as(ImportsController.ImportList.class).imports();
        assertThat(imports).hasSize(3);
        ImportView unanswered = imports.get(0);
        ImportView halfSent = imports.get(1);
        ImportView finished = imports.get(2);

        assertThat(imports).allSatisfy(each -> {
            assertThat(each.format()).isEqualTo("csv");
            assertThat(each.warnings()).isEmpty();
        });
        assertThat(finished.status()).isEqualTo(ImportStatus.DONE);
        assertThat(api.rows(finished))
                .extracting(
                        RowView::amount,
                        RowView::status,
                        RowView::notes,
                        row -> row.category() == null ? null : row.category().id())
                .containsExactly(
                        tuple("2100.00", RowStatus.SENT, "with the bonus", null),
                        tuple("-4.50", RowStatus.SENT, null, treats),
                        tuple("-4.50", RowStatus.SENT, null, treats),
                        tuple("-62.07", RowStatus.POSSIBLE_DUPLICATE, null, null));
        assertThat(api.call("GET /rules").each("rules", "payeeEquals")).containsExactly("Zorblat");
        assertThat(api.call("GET /labels").each("labels", "label")).containsExactly("Falconry");
        assertThat(api.call("GET /layouts").each("layouts", "id")).hasSize(2);

        // One batch had been answered, one was in flight and one was waiting for quota.
        assertThat(api.atRest(halfSent).counts().sent()).isEqualTo(3);
        assertThat(arrived())
                .containsExactlyInAnyOrder("Synced Checking 2023-03-14 -62.07", "Credit Card 2023-03-15 -4.50");

        assertThat(api.change(unanswered, "{'dateOrder':'dmy'}").counts().fresh())
                .isEqualTo(2);
        assertThat(api.upload(MARCH).accounts()).extracting(Route::accountName).containsExactly("Checking");
    }

    @Test
    void theRowsAndLayoutsOfRelease1LackNothing() throws IOException {
        restartOn("released/data-1.0.0.zip");
        ImportView finished = api.call("GET /imports")
                .as(ImportsController.ImportList.class)
                .imports()
                .get(2);

        service.context()
                .getBean(Rows.class)
                .forEachPage(
                        UUID.fromString(finished.id()),
                        page -> assertThat(page)
                                .extracting(row -> row.source().date() + " "
                                        + Amounts.text(row.source().amount()))
                                .startsWith("2026-03-13 2100.00"));
        assertThat(service.context().getBean(KnownLayouts.class).findAll())
                .extracting(KnownLayout::importId)
                .contains(UUID.fromString(finished.id()));
    }

    @Test
    void theLedgerIsFilledFromTheImportsOfRelease1() throws IOException {
        restartOn("released/data-1.0.0.zip");
        AccountRef checking = AccountRef.manual(budget.accountId("Checking"));
        long budgetId = service.context()
                .getBean(Connection.class)
                .foreground()
                .budget()
                .id();
        Span ever = new Span(LocalDate.parse("2020-01-01"), LocalDate.parse("2030-01-01"));

        Ledger ledger = service.context().getBean(Ledger.class);

        assertThat(ledger.statementsAround(budgetId, checking, ever))
                .flatMap(statement -> ledger.rowsOf(statement, ever))
                .filteredOn(
                        row -> row.bank().date().getYear() == 2026 && row.bank().sentAs() != null)
                .extracting(
                        row -> row.bank().date() + " " + Amounts.text(row.bank().amount()))
                .containsExactly("2026-03-13 2100.00", "2026-03-14 -4.50", "2026-03-14 -4.50");
        assertThat(api.call("GET /coverage").each("accounts", "accountName")).contains("Checking", "Credit Card");
    }

    @Test
    void aDataFolderOfRelease2OpensWithItsLedger() throws IOException {
        restartOn("released/data-1.1.0.zip");

        List<ImportView> spring = api.call("GET /imports?bundle=spring")
                .as(ImportsController.ImportList.class)
                .imports();
        assertThat(spring).extracting(view -> view.counts().sent()).containsExactly(2, 3);
        ImportView tipped = api.call("GET /imports")
                .as(ImportsController.ImportList.class)
                .imports()
                .get(0);
        assertThat(tipped.options().from()).isEqualTo("2026-03-10");
        assertThat(api.rows(tipped))
                .extracting(RowView::status, RowView::replaces)
                .containsExactly(tuple(RowStatus.EXCLUDED, false), tuple(RowStatus.DUPLICATE, true));
        assertThat(api.call("GET /coverage")
                        .as(LedgerController.CoverageList.class)
                        .accounts())
                .flatMap(CoverageView::gaps)
                .containsExactly(new Gap(LocalDate.parse("2026-02-28"), LocalDate.parse("2026-04-01"), "-30.00"));
        assertThat(api.upload(StatementTexts.ofx("1111")).accounts())
                .extracting(Route::accountName)
                .containsExactly("Savings");
        ImportView february = api.upload(StatementTexts.month(2, "580.00"));
        assertThat(api.rows(february).get(0).message()).contains("left it out of an earlier import");
    }

    @Test
    void aDataFolderOfRelease3OpensWithItsSplitsBalancesAndDifferences() throws IOException {
        restartOn("released/data-1.2.0.zip");

        List<ImportView> imports =
                api.call("GET /imports").as(ImportsController.ImportList.class).imports();
        assertThat(imports)
                .extracting(ImportView::status)
                .containsExactly(ImportStatus.READY, ImportStatus.DONE, ImportStatus.DONE);
        assertThat(api.rows(imports.get(0)).get(3).amount()).isEqualTo("-60.00");
        assertThat(api.rows(imports.get(1)).get(0).parts()).hasSize(2);
        assertThat(api.call("GET /coverage")
                        .as(LedgerController.CoverageList.class)
                        .accounts())
                .flatMap(CoverageView::differences)
                .hasSize(1);
        assertThat(api.change(imports.get(0), "{'sign':'out-is-positive'}").status())
                .isEqualTo(ImportStatus.READY);
        assertThat(api.rows(imports.get(0)).get(3).amount()).isEqualTo("60.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0"})
    void whatAReleaseImportedCanBeCheckedAndUndone(String release) throws IOException {
        restartOn("released/data-" + release + ".zip");

        assertThat(api.call("POST /coverage/check").status()).isEqualTo(200);
        for (ImportView each :
                api.call("GET /imports").as(ImportsController.ImportList.class).imports()) {
            if (api.atRest(each).status() == ImportStatus.DONE) {
                assertThat(api.control(each, "undo").status()).isEqualTo(ImportStatus.UNDONE);
            }
        }
    }

    private void restartOn(String backup) throws IOException {
        service.close();
        PathUtils.cleanDirectory(data);
        Backups.unzip(ClassLoader.getSystemResourceAsStream(backup), data);
        start(Sandbox.TOKEN);
    }
}

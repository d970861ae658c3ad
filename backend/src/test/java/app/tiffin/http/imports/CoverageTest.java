package app.tiffin.http.imports;

import static app.tiffin.http.imports.StatementTexts.csv;
import static app.tiffin.http.imports.StatementTexts.month;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.accounts.Gap;
import app.tiffin.accounts.StrayTransaction;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.view.BundleView;
import app.tiffin.imports.view.CoverageView;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.ReconciliationView;
import app.tiffin.imports.view.RowView;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class CoverageTest extends AgainstTheSandbox {

    private static final String[] SENT = {"account=Checking", "sign=out-is-negative", "commit=true"};

    @Test
    void aMissingMonthIsAGapWithItsSumUntilItIsImported() {
        Gap march = new Gap(LocalDate.parse("2026-02-28"), LocalDate.parse("2026-04-01"), "-30.00");
        api.upload(month(2, "580.00"), SENT);
        ImportView april = api.upload(month(4, "520.00"), "account=Checking");
        assertThat(reconciliation(april).gap()).isEqualTo(march);
        assertThat(reconciliation(april).verdict())
                .endsWith(
                        "a gap of -30.00 USD between 2026-02-28 and 2026-04-01; apart from that, it has no differences.");
        api.control(april, "commit");
        assertThat(coverage().gaps()).containsExactly(march);

        ImportView filled = api.upload(month(3, "550.00"), SENT);
        assertThat(reconciliation(filled).verdict())
                .isEqualTo("3 rows sent to Checking. Continues February, and agrees with the bank.");
        assertThat(coverage().gaps()).isEmpty();
        assertThat(coverage().through()).isEqualTo("2026-04-28");

        api.control(filled, "undo");
        assertThat(coverage().gaps()).containsExactly(march);
    }

    @Test
    void aGapAndADifferenceShareTheSecondSentenceOfTheVerdict() {
        api.upload(month(2, "580.00"), SENT);
        budget.add("Checking", "2026-04-07", "Car Wash", "-9.00");

        assertThat(reconciliation(api.upload(month(4, "520.00"), "account=Checking"))
                        .verdict())
                .isEqualTo("3 new rows for Checking. There is a gap of -30.00 USD between 2026-02-28 and 2026-04-01;"
                        + " it also leaves your budget with 9.00 USD less than the bank shows.");
    }

    @Test
    void withoutBalancesAGapIsAStretchThatIsLongForTheAccount() {
        for (String month : List.of("01", "02", "04")) {
            api.upload(
                    csv(Stream.of("02", "10", "18", "26")
                            .map(day -> "2026-" + month + "-" + day + ",SHELL,-40.00")
                            .toArray(String[]::new)),
                    SENT);
        }

        assertThat(coverage().gaps())
                .containsExactly(new Gap(LocalDate.parse("2026-02-26"), LocalDate.parse("2026-04-02"), null));
    }

    @Test
    void theDifferenceCountsWhatOnlyTheBudgetHasAndWhatIsLeftOutAndOutlastsTheImport() {
        budget.add("Checking", "2026-02-20", "Typed twice", "-19.00");
        ImportView preview = api.upload(month(2, "580.00"), "account=Checking", "sign=out-is-negative");
        assertThat(reconciliation(preview).onlyInBudget())
                .extracting(StrayTransaction::payee)
                .containsExactly("Typed twice");
        assertThat(reconciliation(preview).difference()).isEqualTo("-19.00");

        api.edit(preview, 2, "{'include':false}");
        assertThat(reconciliation(preview).verdict())
                .isEqualTo("2 new rows for Checking. It leaves your budget with 9.00 USD less than the bank shows.");

        api.control(preview, "commit");
        api.call("DELETE /imports/" + preview.id());
        assertThat(coverage())
                .extracting(CoverageView::agrees, CoverageView::difference)
                // A row that the user left out is meant.
                .containsExactly(false, "-19.00");
    }

    @Test
    void fromLeavesOutEarlierRowsAndTheyCountNeitherAsCoveredNorAsMissing() {
        ImportView done = api.upload(
                month(2, "580.00"), "account=Checking", "sign=out-is-negative", "from=2026-02-10", "commit=true");

        assertThat(api.rows(done))
                .extracting(RowView::status)
                .containsExactly(RowStatus.EXCLUDED, RowStatus.SENT, RowStatus.SENT);
        assertThat(reconciliation(done).agrees()).isTrue();
        assertThat(coverage().periods().get(0).from()).isEqualTo("2026-02-10");
        assertThat(api.upload(month(2, "580.00")).counts().fresh()).isEqualTo(1);
    }

    @Test
    void aZipIsABundleWhoseSharedRowsArriveOnceAndWhoseBadMemberStopsNothing() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (List<String> file : List.of(
                    List.of("february.csv", month(2, "580.00")),
                    List.of("notes.txt", "Remember the dentist."),
                    List.of("february.ofx", StatementTexts.ofx("1111")))) {
                zip.putNextEntry(new ZipEntry(file.get(0)));
                zip.write(file.get(1).getBytes(StandardCharsets.UTF_8));
            }
        }
        String bundle = api.post(packed.toByteArray(), "account=Checking", "sign=out-is-negative")
                .as(ImportView.class)
                .bundle();
        assertThat(atRest("GET /imports?bundle=" + bundle))
                .containsExactly("february.csv ready", "notes.txt failed", "february.ofx ready");

        assertThat(atRest("POST /bundles/" + bundle + "/commit"))
                .containsExactly("february.csv done", "notes.txt failed", "february.ofx done");
        assertThat(arrived()).hasSize(3);

        atRest("POST /bundles/" + bundle + "/undo");
        assertThat(arrived()).isEmpty();
        assertThat(api.call("POST /bundles/other/commit").problem(404)).contains("no such bundle");
    }

    @Test
    void previewsOfABundleOverlapWhereTheyShareAnAccountAndADay() {
        api.upload(month(2, "580.00"), "account=Checking", "sign=out-is-negative", "bundle=spring");
        api.upload(month(3, "550.00"), "account=Checking", "sign=out-is-negative", "bundle=spring");
        api.upload(StatementTexts.ofx("2222"), "account=Savings", "bundle=spring");
        api.upload(StatementTexts.ofx("1111"), "account=Checking", "bundle=spring");

        assertThat(api.call("GET /imports?bundle=spring")
                        .as(ImportsController.ImportList.class)
                        .imports())
                .extracting(view -> view.overlaps().size())
                .containsExactly(1, 0, 0, 1);
    }

    @Test
    void aRowThatTwoFilesOfABundleShareIsNewInTheFirstUntilThatIsDeleted() {
        String[] fields = {"account=Checking", "sign=out-is-negative", "bundle=spring"};
        ImportView early = api.upload(csv("2026-03-02,SHELL,-40.00", "2026-03-14,CAFE,-4.50"), fields);
        ImportView late = api.upload(csv("2026-03-14,CAFE,-4.50", "2026-03-20,GROCER,-9.10"), fields);
        assertThat(api.call("GET /bundles/spring").as(BundleView.class).ready())
                .extracting(Counts::fresh, Counts::duplicate)
                .containsExactly(3, 1);

        api.call("DELETE /imports/" + early.id());

        assertThat(api.atRest(late).counts().fresh()).isEqualTo(2);
    }

    private List<String> atRest(String call) {
        return api.call(call).as(ImportsController.ImportList.class).imports().stream()
                .map(api::atRest)
                .map(view -> view.fileName() + " " + view.status().word())
                .toList();
    }

    private ReconciliationView reconciliation(ImportView view) {
        return api.part(view, "/reconciliation")
                .as(LedgerController.ReconciliationList.class)
                .accounts()
                .get(0);
    }

    private CoverageView coverage() {
        return api.call("GET /coverage")
                .as(LedgerController.CoverageList.class)
                .accounts()
                .get(0);
    }
}

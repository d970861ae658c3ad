package app.tiffin.cli.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.view.Progress;
import app.tiffin.imports.view.WaitingFor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProgressLineTest {

    @Test
    void showsHowFarHowLongAndWhatItWaitsFor() {
        assertThat(ProgressLine.of(new Progress(30_000, 120_000, 95L, WaitingFor.QUOTA, null)))
                .isEqualTo("[####------------] 30,000/120,000, 1 min 35 s left, waiting for quota");
    }

    @Test
    void anImportWithNothingToSendIsComplete() {
        assertThat(ProgressLine.of(new Progress(0, 0, null, null, null))).isEqualTo("[################] 0/0");
    }

    @ParameterizedTest
    @EnumSource
    void theLargestImportFitsEightyColumns(WaitingFor cause) {
        assertThat(ProgressLine.of(new Progress(499_999, 500_000, 3599L, cause, null)))
                .hasSizeLessThan(80);
    }
}

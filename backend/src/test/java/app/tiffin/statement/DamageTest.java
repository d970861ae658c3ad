package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.assertRefused;
import static app.tiffin.statement.StatementFixtures.problems;
import static app.tiffin.statement.StatementFixtures.read;
import static app.tiffin.statement.StatementFixtures.rowsOf;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {

    private static final String ROWS = "Date,Text,Amount\n14 May 2026,Alder,-5.00\n15 May 2026,Birch,-6.00\n";

    @Test
    void zerosWithinATextAreRefusedAndZerosAtItsEndAreAProblem() {
        assertRefused(ROWS.replace("Birch", "\0".repeat(500)), "line 3", "zeros");
        assertThat(problems(read(ROWS + "\0".repeat(500))))
                .singleElement()
                .asString()
                .contains("ends in zeros");
        assertThat(rowsOf(ROWS + "\0")).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "16 M", "16 May 20", "16 May 2026,Ced"})
    void aLastLineThatStopsShortIsAProblem(String last) {
        assertThat(problems(read(ROWS + last))).singleElement().asString().contains("cut off");
    }

    @Test
    void aFooterWithNoLineBreakIsNoCut() {
        assertThat(rowsOf(ROWS + "2 transactions")).hasSize(2);
    }

    @Test
    void theOnlyRowMustHaveTheColumnsThatTheHeaderNames() {
        assertRefused("Date,Text,Amount,Balance\n2026-05-14,Alder,-5", "cut off");
    }
}

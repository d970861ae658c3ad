package app.tiffin.statement.pdf;

import static app.tiffin.statement.StatementFixtures.asked;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Section;
import app.tiffin.statement.Statement;
import app.tiffin.statement.pdf.PrintStyle.Extra;
import app.tiffin.statement.reader.StatementReader;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomPdfTest {

    private static final int SEEDS = Integer.getInteger("pdf.seeds", 120);

    @ParameterizedTest
    @EnumSource(Extra.class)
    void everyStyleIsReadAndProvedWithNoQuestion(Extra extra) {
        SoftAssertions.assertSoftly(softly -> {
            for (int seed = 0; seed < (extra == Extra.NONE ? SEEDS : SEEDS / 6); seed++) {
                RandomPdf pdf = new RandomPdf(seed, extra);
                Statement statement = StatementReader.read(pdf.print(), Answers.NONE);

                String style = "seed " + seed + ": " + pdf;
                softly.assertThat(statement.questions()).as(style).isEmpty();
                softly.assertThat(statement.sections()).as(style).allMatch(Section::proved);
                softly.assertThat(rows(statement)).as(style).isEqualTo(pdf.rows());
            }
        });
    }

    @Test
    void aStatementThatLacksARowIsNeverProved() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            RandomPdf pdf = new RandomPdf(seed).withoutRow(seed % 8);
            Statement statement = StatementReader.read(pdf.print(), Answers.NONE);

            assertThat(asked(statement)).as("seed " + seed + ": " + pdf).contains(Answers.UNPROVED);
            assertThat(statement.sections()).noneMatch(Section::proved);
        }
    }

    private static List<String> rows(Statement statement) {
        return statement.rows().stream()
                .map(row -> row.date() + " " + row.amount() + " " + row.description())
                .toList();
    }
}

package app.tiffin.statement;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.reader.StatementReader;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FullWidthCurrenciesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date,Text,Amount,Currency     | 2026-03-14,ＵＳＤ ＳＨＯＰ,-4.50,ＧＢＰ
            Date,Text,Amount,Currency     | 2026-03-14,ＵＳＤ ＳＨＯＰ,-4.50,￡
            Date,Text,Amount（ＧＢＰ）     | 2026-03-14,ＵＳＤ ＳＨＯＰ,-4.50
            """)
    void theCurrencyIsReadAndTheTextIsLeftAsItIs(String header, String line) {
        byte[] file = (header + "\n" + line + "\n").getBytes(StandardCharsets.UTF_8);

        assertThat(StatementReader.read(file, Answers.NONE).rows())
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.currency()).isEqualTo("gbp");
                    assertThat(row.description()).isEqualTo("ＵＳＤ ＳＨＯＰ");
                });
    }
}

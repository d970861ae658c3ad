package app.tiffin.statement;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.reader.StatementReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {

    private static Statement read(String csv, String charset) {
        return StatementReader.read(csv.getBytes(Charset.forName(charset)), Answers.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8          | Café Zoë ☕
            UTF-16LE       | Café Zoë ☕
            UTF-16BE       | Café Zoë ☕
            UTF-16         | Café Zoë ☕
            x-UTF-16LE-BOM | 全家便利店
            windows-1252   | Crème brûlée à emporter
            windows-1252   | Bäckerei Müller
            windows-1252   | Føtex Århus
            windows-1252   | Peña €
            windows-1250   | Řeznictví U Černého koně
            windows-1250   | Opłata za kartę
            windows-1251   | Пятёрочка магазин
            windows-1251   | Аптека
            Shift_JIS      | セブンイレブン 渋谷店
            GBK            | 全家便利店 上海
            EUC-KR         | 스타벅스 강남점
            """)
    void textSurvivesItsEncodingEvenUnderAnEnglishHeader(String charset, String text) {
        Statement statement = read("Date\tDescription\tAmount\r\n2026-03-14\t" + text + "\t-4.50\r\n", charset);

        assertThat(statement.questions()).isEmpty();
        assertThat(statement.rows()).extracting(Row::description).containsExactly(text);
    }

    @Test
    void theHeadersLanguageSettlesALetterThatTwoCodePagesShare() {
        assertThat(read("Datum;Popis;Objem\n14.03.2026;Večerka;-45,50\n", "windows-1250")
                        .rows())
                .extracting(Row::description)
                .containsExactly("Večerka");
    }

    @Test
    void textThatTwoCodePagesExplainAlikeIsAskedAboutWithBothReadings() {
        Question question = read("Date;Text;Amount\n2026-03-14;Nákup Lídl večer stánek;-45.50\n", "windows-1250")
                .questions()
                .get(0);

        assertThat(question.id()).isEqualTo("encoding");
        assertThat(question.options()).contains("windows-1250", "windows-1252");
    }

    @ParameterizedTest
    @ValueSource(strings = {"닭꼬치 빵집", "꽃길 떡볶이", "쌀밥 뚝딱"})
    void koreanOfRareSyllablesIsNeverReadAsChineseWithoutAQuestion(String text) {
        Statement statement = read("Date,Text,Amount\n2026-03-14," + text + ",-4.50\n", "EUC-KR");

        assertThat(statement.questions()).singleElement().satisfies(question -> {
            assertThat(question.id()).isEqualTo("encoding");
            assertThat(question.options()).contains("x-windows-949");
        });
    }

    @Test
    void aChineseHeaderSettlesTextThatIsAlsoKorean() {
        Statement statement = read("日期,备注,金额\n2026-03-14,肯德基,-4.50\n", "GBK");

        assertThat(statement.questions()).isEmpty();
        assertThat(statement.rows()).extracting(Row::description).containsExactly("肯德基");
    }

    @Test
    void oneBrokenByteDoesNotSpoilTheRestOfAUtf8File() {
        byte[] file = "Date,Text,Amount\n2026-03-14,Café Zoë à Genève,-4.50\n2026-03-15,Xy,-1.00\n"
                .getBytes(StandardCharsets.UTF_8);
        file[file.length - 9] = (byte) 0xE9;

        Statement statement = StatementReader.read(file, Answers.NONE);

        assertThat(statement.rows().get(0).description()).isEqualTo("Café Zoë à Genève");
        assertThat(statement.notices()).singleElement().asString().contains("damaged");
    }
}

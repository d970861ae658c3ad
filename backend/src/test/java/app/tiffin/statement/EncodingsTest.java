package app.tiffin.statement;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.reader.StatementReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
            windows-1251   | Оплата покупки в магазине на улице Ленина, перевод на счет
            windows-31j    | セブンイレブン 渋谷店でのお買い物、カードのご利用です ①
            GBK            | 全家便利店 上海市中山路分店的消费和支付
            EUC-KR         | 스타벅스 강남점에서 카드로 결제한 금액입니다
            """)
    void textSurvivesItsEncodingEvenUnderAnEnglishHeader(String charset, String text) {
        Statement statement = read("Date\tDescription\tAmount\r\n2026-03-14\t" + text + "\t-4.50\r\n", charset);

        assertThat(statement.questions()).isEmpty();
        assertThat(statement.rows()).extracting(Row::description).containsExactly(text);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Аптека", "GB18030, 肯德基", "x-windows-949, 닭꼬치 빵집"})
    void tooLittleTextIsAskedAboutWithTheRightReadingAmongTheAnswers(String charset, String text) {
        assertThat(read("Date,Text,Amount\n2026-03-14," + text + ",-4.50\n", charset)
                        .questions())
                .flatExtracting(Question::readings)
                .filteredOn(reading -> reading.option().equals(charset))
                .flatExtracting(Question.PossibleAnswer::examples)
                .containsExactly("2026-03-14," + text + ",-4.50");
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

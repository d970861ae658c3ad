package app.tiffin.statement.formats;

import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.match.Identities;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * From a file's bytes to its rows' ids, for each way in which a format gets its description. Users' budgets hold these
 * ids. If a test here fails, the change is wrong, not the test.
 */
class FormatIdsTest {

    @Test
    void ofxGoesByNameAndMemo() {
        String transaction = "<STMTTRN><TRNTYPE>CHECK<DTPOSTED>20260314<TRNAMT>-4.50<FITID>1%s</STMTTRN>";

        assertThat(ids(
                        "<OFX><STMTRS><CURDEF>USD%s</STMTRS></OFX>",
                        transaction,
                        "<NAME>Alder &amp; Oak",
                        "<MEMO>Birch",
                        "<NAME>POS<MEMO>Cedar",
                        "<NAME>Elm Bake<MEMO>Elm Bakery",
                        "<NAME>Fir Books<MEMO>Fir",
                        "<PAYEE><NAME>Yew</PAYEE>",
                        "<CHECKNUM>17",
                        "<DTUSER>20260312<NAME>Ash"))
                .containsExactly(
                        "tiffin1-31d6e7cc56d1375eb8aa7190488c1724",
                        "tiffin1-9c7d70fe9d4aaef6e078af2f794c4d18",
                        "tiffin1-cb94e39bf15701dae63bc0a98a84f665",
                        "tiffin1-00b52056daf80517e3ca8836206fc789",
                        "tiffin1-dbe3ee4432353cf587c4b9de712f0fca",
                        "tiffin1-697b180a4bb8ee79480832a77a3948fa",
                        "tiffin1-c59c0d10eb09bbfcf10ed0b258f510a7",
                        "tiffin1-45dc35d2f9a95c6ad137d041b567db5b");
    }

    @Test
    void qifGoesByPayeeAndMemo() {
        assertThat(ids(
                        "!Type:Bank\n%s",
                        "D3/14'26\nT-4.50\n%s\n^\n",
                        "PAlder\nN17\nLFood",
                        "MBirch",
                        "PCedar\nMrolls\nSFood\nEone",
                        "N17"))
                .containsExactly(
                        "tiffin1-317c230d5967675512e5ffb134900d88",
                        "tiffin1-07e1c46321a16e47e378bd3e8d87a502",
                        "tiffin1-339d4957dd5506a9258683381e810a1c",
                        "tiffin1-c26ae917ed979ae039d69a9bffb45b87");
    }

    @Test
    void camtGoesByTheOtherPartyAndTheMessage() {
        String entry =
                "<Ntry><Amt Ccy='EUR'>4.50</Amt><CdtDbtInd>DBIT</CdtDbtInd><BookgDt><Dt>2026-03-14</Dt></BookgDt>"
                        + "<ValDt><Dt>2026-03-16</Dt></ValDt>%s</Ntry>";
        String details =
                "<NtryDtls><TxDtls><RltdPties><Dbtr><Nm>Pat</Nm></Dbtr><Cdtr><Nm>Alder</Nm></Cdtr></RltdPties>%s</TxDtls></NtryDtls>";

        assertThat(ids(
                        "<Document><BkToCstmrStmt><Stmt>%s</Stmt></BkToCstmrStmt></Document>",
                        entry,
                        "<AddtlNtryInf>Fee</AddtlNtryInf>",
                        details.formatted("<RmtInf><Ustrd>one</Ustrd><Ustrd>two</Ustrd></RmtInf>")
                                + "<AddtlNtryInf>Debit</AddtlNtryInf>",
                        details.formatted("") + "<AddtlNtryInf>Debit</AddtlNtryInf>",
                        details.formatted("<AddtlTxInf>Card</AddtlTxInf>"),
                        details.formatted("<RmtInf><Strd><CdtrRefInf><Ref>RF17</Ref></CdtrRefInf></Strd></RmtInf>"),
                        details.formatted("").repeat(2) + "<AddtlNtryInf>Batch</AddtlNtryInf>",
                        details.formatted("").repeat(2)))
                .containsExactly(
                        "tiffin1-589ef4c2ea031a7106568abc1adf4f48",
                        "tiffin1-1cc2b5ef967a198b5bc236e140d63650",
                        "tiffin1-4bdb7cf86f33d991990b51ea2b7e72f0",
                        "tiffin1-1bb65ff9f97945a9d79ea973f0142984",
                        "tiffin1-204d1bc99d236df587d325cd6544184a",
                        "tiffin1-e7cfa2423ddafe6415ed735db4e19e01",
                        "tiffin1-c942a722fc23c82f349368de324cbb6a");
    }

    @Test
    void mt940GoesByItsDetails() {
        assertThat(ids(
                        ":20:A\n:25:1\n:60F:C260301EUR0,\n%s:62F:C260331EUR0,\n-",
                        ":61:2603160314D4,5NMSC%s\n",
                        "NONREF\n:86:Alder\nBakery",
                        "NONREF\n:86:" + "x".repeat(65) + "\nyz",
                        "NONREF\n:86:105?00DEBIT?1093?20SVWZ+ro\nl?21ls?31DE89?32Bir?33ch",
                        "NONREF\n:86:805?00FEE?20March",
                        "NONREF\n:86:/NAME/Cedar/REMI/rolls",
                        "REF17//B1\nElm"))
                .containsExactly(
                        "tiffin1-56f7c0954fef9fe847ee502761d1c42a",
                        "tiffin1-656e444f329dc655abe3842046cdd1f2",
                        "tiffin1-b1fd70b8362d11caee8c5f703fa71b5b",
                        "tiffin1-a5066afb8c71ded43aec4dd7b0eb51c1",
                        "tiffin1-6ccfd561808e89c36e8cdcf397e5aef8",
                        "tiffin1-e21bf4cabe4faf5cf601dfb64eabd57e");
    }

    @ParameterizedTest
    @EnumSource(names = {"XLSX", "XLS", "ODS", "HTML", "SPREADSHEET_ML"})
    void aSpreadsheetGivesTheIdsOfItsCsv(FormatWriter format) {
        Payment payment = new Payment(LocalDate.of(2026, 3, 14), "Alder Bakery", new BigDecimal("-4.50"));

        assertThat(ids(format.write(List.of(payment), new Random(1))))
                .containsExactly("tiffin1-96b046414500fcff9a60f836c4bc7e96");
    }

    private static List<String> ids(String file, String entry, String... variants) {
        return ids(TextFiles.utf8(
                file.formatted(Stream.of(variants).map(entry::formatted).collect(Collectors.joining()))));
    }

    private static List<String> ids(byte[] file) {
        return read(file).rows().stream().map(new Identities()::next).toList();
    }
}

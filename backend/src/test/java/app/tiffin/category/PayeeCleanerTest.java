package app.tiffin.category;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PayeeCleanerTest {

    private static final List<String> PIECES = List.of(
            "SQ *",
            "CHECK ",
            "BAKERY ",
            "Cafe ",
            "ZELLE TO ",
            "POS ",
            "MAR ",
            "#",
            "*",
            "PORTLAND OR ",
            "REF ",
            "LIFE",
            "7-ELEVEN ",
            "",
            "",
            "",
            "");

    @Test
    void aRememberedNameIsTheOneThatCleaningWouldGive() {
        Random dice = new Random(1);
        PayeeCleaner payees = new PayeeCleaner();
        for (int row = 0; row < 30_000; row++) {
            String description = dice.ints(1 + dice.nextInt(4), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .map(piece -> piece.isEmpty()
                            ? "%04d ".formatted(dice.nextInt(1_500)).substring(dice.nextInt(3))
                            : piece)
                    .collect(joining());

            assertThat(payees.clean(description)).as(description).isEqualTo(Payees.clean(description));
        }
    }
}

package app.tiffin.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrintableTest {

    @Test
    void whatCouldSteerATerminalBecomesASpaceAndTheRestStays() {
        assertThat(Printable.of("a\033[2J\r\n\u009B\u202Eé☕😀")).isEqualTo("a [2J    é☕😀");
    }
}

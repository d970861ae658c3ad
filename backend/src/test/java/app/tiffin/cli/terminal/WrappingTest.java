package app.tiffin.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WrappingTest {

    @Test
    void breaksBetweenWordsAndIndentsWhatFollows() {
        assertThat(Wrapping.atWords("  March is missing, and 120.50 with it.", 19))
                .containsExactly("  March is missing,", "    and 120.50 with", "    it.");
    }

    @Test
    void keepsTheSpacesOfATable() {
        assertThat(Wrapping.atWords("    2   -4.50  Corner Bakery", 22))
                .containsExactly("    2   -4.50  Corner", "      Bakery");
    }

    @Test
    void leavesALongLinkWhole() {
        assertThat(Wrapping.atWords("http://127.0.0.1:8484/#code=ABCD works once", 20))
                .containsExactly("http://127.0.0.1:8484/#code=ABCD", "  works once");
    }
}

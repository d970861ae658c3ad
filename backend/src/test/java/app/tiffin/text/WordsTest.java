package app.tiffin.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordsTest {

    @Test
    void foldingDropsCaseAccentsEmojiAndPunctuation() {
        assertThat(Words.fold("🛒 Café_Zoë's  (No. 2)")).isEqualTo("cafe zoes no 2");
    }

    @Test
    void textWithoutLettersHasNoWords() {
        assertThat(Words.of(" -- ")).isEmpty();
    }
}

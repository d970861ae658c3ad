package app.tiffin.statement.encoding;

import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Language;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;

/** How much a decoding looks like writing, judged by its characters beyond ASCII. */
final class Legibility {

    static final Charset KOREAN = Charset.forName("x-windows-949");

    private static final String USUAL_SYMBOLS = "€£¥°§«»–—‘’“”„…•·´№®™ºª\u00A0";
    private static final String SYMBOLS_INSIDE_WORDS = "’´–·\u00A0";
    private static final int WORD_REACH = 3;

    private static final double LIKELY = 1;

    /** Nearly all Korean is Hangul, while Chinese misread as Korean is not, so Hangul says more than a Han letter. */
    private static final double HANGUL = 1;

    private static final double HAN = 0.85;
    private static final double HALF_WIDTH_KANA = 0.7;
    private static final double FOREIGN_LETTER = 0.4;
    private static final double UNLIKELY = 0;
    private static final double BREAKS_WORD = -1;
    private static final double UNDECODABLE = -3;

    private final String text;
    private final Charset charset;

    private Legibility(String text, Charset charset) {
        this.text = " " + text + " ";
        this.charset = charset;
    }

    /** About 1 for the letters of one language in likely places, and below 0 for bytes that mean nothing. */
    static double of(String text, Charset charset) {
        List<Language> own = Heading.languages().stream()
                .filter(language -> language.codePage().equals(charset.name()))
                .toList();
        Legibility legibility = new Legibility(text, charset);
        return (own.isEmpty() ? Heading.languages() : own)
                .stream()
                        .map(Language::letters)
                        .distinct()
                        .mapToDouble(legibility::mean)
                        .max()
                        .orElse(UNLIKELY);
    }

    /** Whether every letter beyond ASCII, read as Korean, is a syllable of the standard's main block. */
    static boolean isAllHangul(byte[] bytes) {
        Legibility korean = new Legibility(new String(bytes, KOREAN), KOREAN);
        return korean.text
                .chars()
                .filter(character -> character == 0xFFFD || (character > 0x7F && Character.isLetter(character)))
                .allMatch(letter -> korean.ofEastAsian((char) letter) > UNLIKELY);
    }

    private double mean(String letters) {
        return IntStream.range(1, text.length() - 1)
                .filter(at -> text.charAt(at) > 0x7F)
                .mapToDouble(at -> likelihood(at, letters))
                .average()
                .orElse(UNLIKELY);
    }

    private double likelihood(int at, String letters) {
        char before = text.charAt(at - 1);
        char character = text.charAt(at);
        char after = text.charAt(at + 1);
        if (character == 0xFFFD
                || Character.isISOControl(character)
                || Character.getType(character) == Character.PRIVATE_USE) {
            return UNDECODABLE;
        }
        if (!Character.isLetter(character) || USUAL_SYMBOLS.indexOf(character) >= 0) {
            return ofSymbol(before, character, after);
        }
        if (Character.isLowerCase(before) && Character.isUpperCase(character)) {
            return UNLIKELY;
        }
        boolean touchesAscii = isAsciiLetter(before) || isAsciiLetter(after);
        boolean alone = before <= 0x7F && after <= 0x7F;
        return switch (Character.UnicodeScript.of(character)) {
            case LATIN -> ofLatin(at, alone, letters);
            case CYRILLIC, GREEK -> touchesAscii || alone ? UNLIKELY : LIKELY;
            default -> touchesAscii && alone ? UNLIKELY : ofEastAsian(character);
        };
    }

    private static double ofSymbol(char before, char character, char after) {
        if (character >= 0x3000) {
            return character >= 0xFF61 && character <= 0xFF65 ? UNLIKELY : HAN;
        }
        if (Character.isLetter(before) && Character.isLetter(after)) {
            return SYMBOLS_INSIDE_WORDS.indexOf(character) >= 0 ? LIKELY : BREAKS_WORD;
        }
        boolean strayCurrency =
                "£¥".indexOf(character) >= 0 && (Character.isLetter(before) || Character.isLetter(after));
        return USUAL_SYMBOLS.indexOf(character) >= 0 && !strayCurrency ? LIKELY : UNLIKELY;
    }

    /** A run of accented letters with no plain one near is another script, misread. */
    private double ofLatin(int at, boolean alone, String letters) {
        char letter = text.charAt(at);
        if (letter >= 0xFF00) {
            return HAN;
        }
        if (!alone && !reachesAscii(at, -1) && !reachesAscii(at, 1)) {
            return UNLIKELY;
        }
        // In Western languages these end a word. Before a small letter they are Czech ě, ů, ň and Č, misread.
        boolean misplaced = "ìùòÈ".indexOf(letter) >= 0 && Character.isLowerCase(text.charAt(at + 1));
        return letters.indexOf(Character.toLowerCase(letter)) >= 0 && !misplaced ? LIKELY : FOREIGN_LETTER;
    }

    private boolean reachesAscii(int from, int step) {
        int at = from;
        while (Math.abs(at - from) < WORD_REACH && text.charAt(at) > 0x7F && Character.isLetter(text.charAt(at))) {
            at += step;
        }
        return isAsciiLetter(text.charAt(at));
    }

    /** Each standard puts the characters of everyday use in one block of its first byte. */
    private double ofEastAsian(char letter) {
        byte[] bytes = String.valueOf(letter).getBytes(charset);
        if (bytes.length != 2) {
            return letter >= 0xFF66 && letter <= 0xFF9F ? HALF_WIDTH_KANA : UNLIKELY;
        }
        int lead = bytes[0] & 0xFF;
        boolean mainBlock = lead >= 0xB0 && (bytes[1] & 0xFF) > 0xA0;
        return switch (charset.name()) {
            case "windows-31j" -> lead <= 0x98 ? LIKELY : UNLIKELY;
            case "x-windows-949" -> mainBlock && lead <= 0xC8 ? ofHangul(letter) : UNLIKELY;
            case "Big5" -> lead <= 0xC6 ? HAN : UNLIKELY;
            default -> mainBlock && lead <= 0xD7 ? HAN : UNLIKELY;
        };
    }

    private static boolean isAsciiLetter(char character) {
        return character <= 0x7F && Character.isLetter(character);
    }

    /** Half of all syllables end in a consonant that is rare in writing, and misread Chinese is full of them. */
    private static double ofHangul(char syllable) {
        String letters = Normalizer.normalize(String.valueOf(syllable), Normalizer.Form.NFD);
        boolean usualEnd = letters.length() == 2
                || "\u11A8\u11AB\u11AF\u11B7\u11B8\u11BC".indexOf(letters.charAt(letters.length() - 1)) >= 0;
        boolean doubledStart = "\u1101\u1104\u1108\u110A\u110D".indexOf(letters.charAt(0)) >= 0;
        return usualEnd && !doubledStart ? HANGUL : FOREIGN_LETTER;
    }
}

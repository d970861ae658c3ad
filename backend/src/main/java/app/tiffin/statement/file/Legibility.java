package app.tiffin.statement.file;

import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Language;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;

/** How much a decoding looks like writing, judged by its characters beyond ASCII. */
final class Legibility {

    private static final String USUAL_SIGNS = "€£¥°§«»–—‘’“”„…•·´№®™ºª\u00A0";

    /** Nearly all Korean text is Hangul, while Chinese misread as Korean is not, so Hangul is the better sign. */
    private static final double HAN = 0.85;

    /** A letter that is possible, though not usual for the language or the script. */
    private static final double UNUSUAL = 0.4;

    private Legibility() {}

    /** From 1, for the letters of one language in likely places, down to below 0 for undecodable bytes. */
    static double of(String text, Charset charset) {
        List<Language> languages = Heading.languages().stream()
                .filter(language -> language.codePage().equals(charset.name()))
                .toList();
        return (languages.isEmpty() ? Heading.languages() : languages)
                .stream()
                        .map(Language::letters)
                        .distinct()
                        .mapToDouble(letters -> mean(text, charset, letters))
                        .max()
                        .orElse(0);
    }

    private static double mean(String text, Charset charset, String letters) {
        String padded = " " + text + " ";
        return IntStream.range(1, padded.length() - 1)
                .filter(at -> padded.charAt(at) > 0x7F)
                .mapToDouble(at ->
                        likelihood(padded.charAt(at - 1), padded.charAt(at), padded.charAt(at + 1), charset, letters))
                .average()
                .orElse(0);
    }

    private static double likelihood(char before, char sign, char after, Charset charset, String letters) {
        if (sign == 0xFFFD || Character.isISOControl(sign) || Character.getType(sign) == Character.PRIVATE_USE) {
            return -3;
        }
        if (!Character.isLetter(sign)) {
            return ofSign(before, sign, after);
        }
        if (Character.isLowerCase(before) && Character.isUpperCase(sign)) {
            return 0;
        }
        boolean touchesAscii = isAsciiLetter(before) || isAsciiLetter(after);
        return switch (Character.UnicodeScript.of(sign)) {
            case LATIN -> ofLatin(before, sign, after, letters);
            case CYRILLIC, GREEK -> touchesAscii || (before < 0x80 && after < 0x80) ? 0 : 1;
            default -> before < 0x80 && after < 0x80 && touchesAscii ? 0 : ofEastAsian(sign, charset);
        };
    }

    private static double ofSign(char before, char sign, char after) {
        if (sign >= 0x3000) {
            return sign >= 0xFF61 && sign <= 0xFF65 ? 0 : HAN;
        }
        boolean insideWord = Character.isLetter(before) && Character.isLetter(after) && "’´\u00A0".indexOf(sign) < 0;
        return USUAL_SIGNS.indexOf(sign) >= 0 && !insideWord ? 1 : 0;
    }

    private static double ofLatin(char before, char letter, char after, String letters) {
        if (letter >= 0xFF00 || USUAL_SIGNS.indexOf(letter) >= 0) {
            return HAN;
        }
        if (!isAsciiLetter(before) && !isAsciiLetter(after) && (before > 0x7F || after > 0x7F)) {
            return 0;
        }
        return letters.indexOf(Character.toLowerCase(letter)) >= 0 ? 1 : UNUSUAL;
    }

    /** Each standard puts the characters of everyday use in one block of its first byte. */
    private static double ofEastAsian(char letter, Charset charset) {
        byte[] bytes = String.valueOf(letter).getBytes(charset);
        if (bytes.length != 2) {
            return letter >= 0xFF66 && letter <= 0xFF9F ? 0.7 : 0;
        }
        int lead = bytes[0] & 0xFF;
        boolean highTrail = (bytes[1] & 0xFF) > 0xA0;
        return switch (charset.name()) {
            case "windows-31j" -> lead <= 0x98 ? 1 : 0;
            case "x-windows-949" -> lead >= 0xB0 && lead <= 0xC8 && highTrail ? 1.1 : 0;
            case "Big5" -> lead <= 0xC6 ? HAN : 0;
            default -> lead >= 0xB0 && lead <= 0xD7 && highTrail ? HAN : 0;
        };
    }

    private static boolean isAsciiLetter(char sign) {
        return sign < 0x80 && Character.isLetter(sign);
    }
}

package app.tiffin.category.payee;

import app.tiffin.text.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * All the words of a bank's text, for reading what kind of merchant it names.
 *
 * @param words folded, and without numbers but those of the name
 * @param nameStart the first of them that belongs to the name
 * @param nameEnd the first after the name
 */
public record DescriptorWords(List<String> words, int nameStart, int nameEnd) {

    public static DescriptorWords of(Descriptor descriptor) {
        List<String> words = new ArrayList<>();
        descriptor.leadIn().forEach(token -> addLetters(token, words));
        int nameStart = words.size();
        descriptor.name().forEach(token -> addParts(token, words));
        int nameEnd = words.size();
        descriptor.afterName().forEach(token -> addLetters(token, words));
        return new DescriptorWords(words, nameStart, nameEnd);
    }

    private static void addLetters(Word whole, List<String> words) {
        Word token = Codes.withoutGluedNumber(whole);
        if (token.digits() == 0) {
            addParts(token, words);
        }
    }

    private static void addParts(Word token, List<String> words) {
        if (token.folded().length() == token.text().length()) {
            words.add(token.folded());
        } else {
            words.addAll(Words.of(token.text()));
        }
    }
}

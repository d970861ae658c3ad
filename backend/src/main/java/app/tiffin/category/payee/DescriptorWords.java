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
        descriptor.leadIn().forEach(word -> addLetters(word, words));
        int nameStart = words.size();
        descriptor.name().forEach(word -> addParts(word, words));
        int nameEnd = words.size();
        descriptor.afterName().forEach(word -> addLetters(word, words));
        return new DescriptorWords(words, nameStart, nameEnd);
    }

    private static void addLetters(Word whole, List<String> words) {
        Word word = Codes.withoutGluedNumber(whole);
        if (word.digits() == 0) {
            addParts(word, words);
        }
    }

    private static void addParts(Word word, List<String> words) {
        if (word.folded().length() == word.text().length()) {
            words.add(word.folded());
        } else {
            words.addAll(Words.of(word.text()));
        }
    }
}

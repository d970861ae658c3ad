package app.tiffin.category.knowledge;

import app.tiffin.category.lists.ListFile;
import java.util.List;
import java.util.Set;

/** Recognises the traditional names of pubs: The Dog and Duck, The Plough, Red Lion. */
final class PubSigns {

    private static final Set<String> SIGNS = Set.copyOf(ListFile.entries("knowledge/pub-signs.txt"));
    private static final Set<String> SMALL_WORDS = Set.of("the", "ye", "and", "n", "of", "in", "old", "olde");

    private PubSigns() {}

    static boolean names(List<String> name) {
        List<String> words =
                name.stream().filter(word -> !SMALL_WORDS.contains(word)).toList();
        int signs = (int) words.stream().takeWhile(PubSigns::isSign).count();
        boolean article = !words.isEmpty() && name.get(0).equals("the");
        // After two signs, one more word may be the village.
        return signs >= 2 ? words.size() <= signs + 1 : article && signs == words.size();
    }

    private static boolean isSign(String word) {
        return SIGNS.contains(word) || (word.endsWith("s") && SIGNS.contains(word.substring(0, word.length() - 1)));
    }
}

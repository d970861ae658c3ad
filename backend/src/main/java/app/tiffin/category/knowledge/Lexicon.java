package app.tiffin.category.knowledge;

import app.tiffin.category.knowledge.Term.Source;
import app.tiffin.category.knowledge.Term.Strength;
import app.tiffin.category.lists.WordList;
import app.tiffin.category.payee.Name;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All known terms by their letters alone, since banks drop and add spaces freely. Loaded on first use. */
final class Lexicon {

    /** The heading of phrases that only look as if they said something: "auto pay" is not about cars. */
    private static final String NO_CONCEPT = "nothing";

    private static final int MOST_COMPLETIONS = 12;
    private static final Map<String, Term> TERMS = new HashMap<>(1 << 16);
    private static final String[] SORTED;

    static {
        load("knowledge/merchants.txt", Source.MERCHANT);
        load("knowledge/trade-words.txt", Source.WORD);
        load("knowledge/bank-words.txt", Source.WORD);
        load("knowledge/brands.txt", Source.BRAND);
        SORTED = TERMS.keySet().toArray(String[]::new);
        Arrays.sort(SORTED);
    }

    private Lexicon() {}

    static @Nullable Term find(String letters) {
        return TERMS.get(letters);
    }

    /** The term that these letters are the cut-off start of, if all that they could be mean the same. */
    static @Nullable Term complete(String letters) {
        int found = Arrays.binarySearch(SORTED, letters);
        int first = found >= 0 ? found + 1 : -found - 1;
        Term completion = null;
        for (int at = first; at < SORTED.length && SORTED[at].startsWith(letters); at++) {
            Term term = TERMS.get(SORTED[at]);
            if (completion == null) {
                completion = term;
            } else if (term == null
                    || at - first > MOST_COMPLETIONS
                    || !term.concepts().equals(completion.concepts())) {
                return null;
            }
        }
        return completion;
    }

    private static void load(String resource, Source source) {
        WordList.read(resource, (concept, entry) -> {
            List<Concept> concepts = concept.equals(NO_CONCEPT) ? List.of() : List.of(Concept.named(concept));
            Strength strength = Strength.of(entry);
            String text = strength == Strength.PLAIN ? entry : entry.substring(0, entry.length() - 1);
            TERMS.merge(Name.fold(text), new Term(text, source, strength, concepts), Lexicon::joined);
        });
    }

    /** An earlier list overrules a later one; within one list a term may have several meanings. */
    private static Term joined(Term first, Term later) {
        if (first.source() != later.source()) {
            return first;
        }
        List<Concept> both = Stream.concat(first.concepts().stream(), later.concepts().stream())
                .distinct()
                .toList();
        return new Term(first.text(), first.source(), first.strength(), both);
    }
}

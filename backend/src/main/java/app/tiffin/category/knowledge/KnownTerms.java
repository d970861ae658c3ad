package app.tiffin.category.knowledge;

import app.tiffin.category.knowledge.MerchantTerm.Strength;
import app.tiffin.category.knowledge.MerchantTerm.TermOrigin;
import app.tiffin.category.lists.ListFile;
import app.tiffin.category.payee.MerchantName;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All known terms by their letters alone, since banks drop and add spaces freely. Loaded on first use. */
final class KnownTerms {

    /** The heading of phrases that only look as if they said something: "auto pay" is not about cars. */
    private static final String NO_CONCEPT = "nothing";

    private static final int MOST_COMPLETIONS = 12;
    private static final Map<String, MerchantTerm> TERMS = new HashMap<>(1 << 16);
    private static final String[] SORTED;

    static {
        load("knowledge/merchants.txt", TermOrigin.MERCHANT);
        load("knowledge/trade-words.txt", TermOrigin.WORD);
        load("knowledge/bank-words.txt", TermOrigin.WORD);
        load("knowledge/brands.txt", TermOrigin.BRAND);
        SORTED = TERMS.keySet().toArray(String[]::new);
        Arrays.sort(SORTED);
    }

    private KnownTerms() {}

    static @Nullable MerchantTerm find(String letters) {
        return TERMS.get(letters);
    }

    /** The term that these letters are the cut-off start of, if all that they could be mean the same. */
    static @Nullable MerchantTerm complete(String letters) {
        int found = Arrays.binarySearch(SORTED, letters);
        int first = found >= 0 ? found + 1 : -found - 1;
        MerchantTerm completion = null;
        for (int at = first; at < SORTED.length && SORTED[at].startsWith(letters); at++) {
            MerchantTerm term = TERMS.get(SORTED[at]);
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

    private static void load(String resource, TermOrigin source) {
        ListFile.read(resource, (concept, entry) -> {
            List<Concept> concepts = concept.equals(NO_CONCEPT) ? List.of() : List.of(Concept.named(concept));
            Strength strength = Strength.of(entry);
            String text = strength == Strength.PLAIN ? entry : entry.substring(0, entry.length() - 1);
            TERMS.merge(
                    MerchantName.fold(text), new MerchantTerm(text, source, strength, concepts), KnownTerms::joined);
        });
    }

    /** An earlier list overrules a later one; within one list a term may have several meanings. */
    private static MerchantTerm joined(MerchantTerm first, MerchantTerm later) {
        if (first.source() != later.source()) {
            return first;
        }
        List<Concept> both = Stream.concat(first.concepts().stream(), later.concepts().stream())
                .distinct()
                .toList();
        return new MerchantTerm(first.text(), first.source(), first.strength(), both);
    }
}

package app.tiffin.category.knowledge;

import app.tiffin.category.knowledge.MerchantTerm.TermOrigin;
import app.tiffin.category.lists.ListEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All known terms by their letters alone. An earlier list overrules a later one. */
final class KnownTerms {

    /** The heading of phrases that only look as if they said something: "auto pay" is not about cars. */
    private static final String NO_CONCEPT = "nothing";

    private static final int MOST_COMPLETIONS = 12;
    private static final List<TermOrigin> ORIGINS = List.of(TermOrigin.values());

    private KnownTerms() {}

    static @Nullable MerchantTerm find(String letters) {
        for (TermOrigin origin : ORIGINS) {
            ListEntry entry = origin.list().find(letters);
            if (entry != null) {
                return term(entry, origin);
            }
        }
        return null;
    }

    /** The term that begins with these cut-off letters, provided that all such terms in one list mean the same. */
    static @Nullable MerchantTerm complete(String letters) {
        for (TermOrigin origin : ORIGINS) {
            List<ListEntry> entries = origin.list().completions(letters).stream()
                    .limit(MOST_COMPLETIONS + 1)
                    .toList();
            if (!entries.isEmpty()) {
                boolean agree = entries.size() <= MOST_COMPLETIONS
                        && entries.stream().map(ListEntry::headings).distinct().count() == 1;
                return agree ? term(entries.get(0), origin) : null;
            }
        }
        return null;
    }

    private static MerchantTerm term(ListEntry entry, TermOrigin origin) {
        List<Concept> concepts = entry.headings().stream()
                .filter(heading -> !heading.equals(NO_CONCEPT))
                .map(Concept::named)
                .toList();
        return new MerchantTerm(entry.text(), origin, entry.strength(), concepts);
    }
}

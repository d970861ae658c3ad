package app.tiffin.category;

import app.tiffin.category.knowledge.Meanings;
import app.tiffin.category.knowledge.Stems;
import app.tiffin.text.Words;
import java.util.List;
import java.util.function.BiPredicate;

/** The name of a category or a label, prepared for comparing. */
record CategoryName(String text, String folded, String stems) {

    /** Ways in which two names are the same, strictest first. */
    static final List<BiPredicate<CategoryName, CategoryName>> LIKENESSES = List.of(
            (one, other) -> one.text.equalsIgnoreCase(other.text),
            (one, other) -> !one.folded.isEmpty() && one.folded.equals(other.folded),
            (one, other) -> !one.stems.isEmpty() && Stems.areSame(one.stems, other.stems),
            CategoryName::isTypoFor);

    static CategoryName of(String text) {
        return new CategoryName(text.strip(), Words.fold(text), Stems.of(text));
    }

    /** Two known names are never typos of each other, as Shipping and Shopping are not. */
    private boolean isTypoFor(CategoryName other) {
        boolean near = Stems.areOneTypoApart(stems, other.stems) || Stems.areOneTypoApart(folded, other.folded);
        return near && !text.endsWith(")") && !(Meanings.isName(text) && Meanings.isName(other.text));
    }
}

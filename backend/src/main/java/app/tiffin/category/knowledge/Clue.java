package app.tiffin.category.knowledge;

/**
 * A term found in a text.
 *
 * @param odds that it tells the truth, against its being there by chance
 */
record Clue(Term term, double odds) {

    String reason(Concept concept) {
        return term.source() == Term.Source.WORD
                ? "\"" + term.text() + "\" suggests " + concept.phrase()
                : term.text() + " is known for " + concept.phrase();
    }
}

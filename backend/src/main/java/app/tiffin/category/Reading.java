package app.tiffin.category;

import app.tiffin.category.payee.Descriptor;
import app.tiffin.category.payee.Name;
import app.tiffin.category.payee.Wording;
import java.util.Locale;

/** A bank's text, taken apart once for all who weigh it. */
record Reading(String text, Descriptor descriptor, Name name, Wording wording) {

    static Reading of(String text) {
        Descriptor descriptor = Descriptor.of(text);
        return new Reading(text, descriptor, new Name(descriptor), Wording.of(descriptor));
    }

    /** Equal for the same text: at one merchant, that is the same branch or the same contract. */
    int textHash() {
        return text.strip().toLowerCase(Locale.ROOT).hashCode();
    }

    /** Equal for texts that differ in their numbers alone. */
    int wordsHash() {
        return wording.words().hashCode();
    }
}

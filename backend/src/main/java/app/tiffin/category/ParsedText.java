package app.tiffin.category;

import app.tiffin.category.payee.Descriptor;
import app.tiffin.category.payee.DescriptorWords;
import app.tiffin.category.payee.MerchantName;
import java.util.Locale;

/** A bank's text, parsed once and shared by all the kinds of evidence. */
record ParsedText(String displayName, MerchantName name, DescriptorWords wording) {

    static ParsedText of(String text) {
        Descriptor descriptor = Descriptor.of(text);
        return new ParsedText(descriptor.displayName(), new MerchantName(descriptor), DescriptorWords.of(descriptor));
    }

    static ByWording<ParsedText> byWording() {
        return new ByWording<>(ParsedText::of, ParsedText::displayName);
    }

    /** Equal for the same text: at one merchant, that is the same branch or the same contract. */
    static int textHash(String text) {
        return text.strip().toLowerCase(Locale.ROOT).hashCode();
    }

    /** Equal for texts that differ in their numbers alone. */
    int wordsHash() {
        return wording.words().hashCode();
    }
}

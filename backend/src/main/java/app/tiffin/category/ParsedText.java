package app.tiffin.category;

import app.tiffin.category.payee.Descriptor;
import app.tiffin.category.payee.DescriptorWords;
import app.tiffin.category.payee.MerchantName;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A bank's text, parsed once and shared by all the kinds of evidence. */
record ParsedText(String text, Descriptor descriptor, MerchantName name, DescriptorWords wording) {

    static ParsedText of(String text) {
        Descriptor descriptor = Descriptor.of(text);
        return new ParsedText(text, descriptor, new MerchantName(descriptor), DescriptorWords.of(descriptor));
    }

    /** The row's payee instead, where that is not simply this text's name. */
    ParsedText orNamed(@Nullable String payee) {
        return payee == null || payee.isBlank() || payee.equals(descriptor.displayName()) ? this : of(payee);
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

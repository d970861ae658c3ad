package app.tiffin.match;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Transaction;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a row carries into the budget. Lunch Money may remember the id of a deleted row and skip it for good, so a row
 * can be sent again under the same identity in a later generation.
 */
public record ExternalId(String identity, int generation) {

    private static final Pattern FORM =
            Pattern.compile("(" + Identities.PREFIX + "[0-9a-f]{" + 2 * Identities.HASH_BYTES + "})(?:-(\\d{1,9}))?");

    /** Empty for a transaction that Tiffin did not write. */
    public static Optional<ExternalId> of(Transaction transaction) {
        Matcher form = FORM.matcher(requireNonNullElse(transaction.externalId(), ""));
        return form.matches()
                ? Optional.of(new ExternalId(form.group(1), Integer.parseInt(requireNonNullElse(form.group(2), "0"))))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return generation == 0 ? identity : identity + "-" + generation;
    }

    public static boolean mayBeOurs(Transaction transaction) {
        return transaction.postedWithoutId() || of(transaction).isPresent();
    }
}

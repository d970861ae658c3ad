package app.tiffin.budget;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names an account as {@code manual:ID} or {@code plaid:ID}: the two kinds number their accounts separately. */
public record AccountRef(boolean synced, long id) {

    private static final Pattern FORM = Pattern.compile("(manual|plaid):(\\d{1,18})");

    public static AccountRef manual(long id) {
        return new AccountRef(false, id);
    }

    public static AccountRef plaid(long id) {
        return new AccountRef(true, id);
    }

    /** For text that is known to be in this form. */
    public static AccountRef of(String text) {
        return parse(text).orElseThrow();
    }

    public static Optional<AccountRef> parse(String text) {
        Matcher form = FORM.matcher(text);
        return form.matches()
                ? Optional.of(new AccountRef(form.group(1).equals("plaid"), Long.parseLong(form.group(2))))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return (synced ? "plaid:" : "manual:") + id;
    }
}

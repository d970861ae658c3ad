package app.tiffin.imports.plan;

import app.tiffin.accounts.AccountRecognition;
import app.tiffin.budget.Account;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one of a file's accounts goes.
 *
 * @param account null until the user has said, and where it is skipped
 * @param reason why it goes there, or why that is still open
 * @param warnings what speaks against the account that the user named
 * @param options the budget's accounts, the likeliest first
 */
record Destination(
        FilePart part,
        @Nullable Account account,
        boolean skipped,
        @Nullable Account suggestion,
        @Nullable String reason,
        List<String> warnings,
        List<AccountRecognition.Option> options) {

    static Destination to(FilePart part, Account account, @Nullable String reason, List<String> warnings) {
        return new Destination(part, account, false, null, reason, warnings, List.of());
    }

    static Destination open(
            FilePart part,
            @Nullable Account suggestion,
            @Nullable String reason,
            List<AccountRecognition.Option> options) {
        return new Destination(part, null, false, suggestion, reason, List.of(), options);
    }

    static Destination skip(FilePart part) {
        return new Destination(part, null, true, null, null, List.of(), List.of());
    }

    boolean isOpen() {
        return account == null && !skipped;
    }

    Destination suggesting(@Nullable Account likeliest) {
        return open(part, likeliest, reason, options);
    }
}

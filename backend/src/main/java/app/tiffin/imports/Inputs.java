package app.tiffin.imports;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.AccountType;
import app.tiffin.budget.Category;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Refusal;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.statement.Answers;
import app.tiffin.statement.UnreadableStatementException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Values that a user typed, checked. */
final class Inputs {

    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,15}(\\.\\d{1,4})?");

    private Inputs() {}

    static BigDecimal amount(String text) {
        if (!DECIMAL.matcher(text.strip()).matches()) {
            throw Refusal.invalid("Write an amount like -12.50: negative for money out, with at most four decimals.");
        }
        return new BigDecimal(text.strip());
    }

    static void check(Choices choices) {
        for (Choices.NewAccount account : choices.newAccounts().values()) {
            Optional.ofNullable(account.balance()).ifPresent(Inputs::amount);
            if (account.type() != null && !AccountType.of(account.type()).word().equals(account.type())) {
                throw Refusal.invalid("An account's type is cash, credit, loan, investment or other asset.");
            }
        }
        try {
            Answers.of(choices.answers());
        } catch (UnreadableStatementException wrong) {
            throw Refusal.invalid(requireNonNull(wrong.getMessage()));
        }
    }

    static Category category(LunchMoney lunchMoney, long id) {
        return lunchMoney.categories().stream()
                .filter(category -> category.id() == id)
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "The budget has no category " + id + " that a row can be given. GET /categories lists them."));
    }
}

package app.tiffin.http.imports;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Refusal;
import app.tiffin.statement.Answers;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.micronaut.serde.annotation.Serdeable;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to change in an import; whatever is left out stays. An empty answer lets Tiffin decide that part again.
 *
 * @param account A name, manual:ID, plaid:ID, or create:NAME: for the accounts that are asked about, or else for all.
 * @param accounts The same for each account that the file names; "create" makes one of that name, and "skip" leaves it out.
 * @param newAccounts The type and today's balance of those that are created, by the file's names for them.
 * @param from Rows before this day, such as 2026-03-01, are left out. Empty takes all.
 * @param commit Whether the import commits by itself once it is ready.
 * @param applyRules Whether Lunch Money runs its own rules on the rows. It is remembered for the account.
 * @param createAccounts Creates those of the file's accounts that resemble none in the budget.
 * @param createCategories Creates those of the file's labels that match no category.
 * @param columns A role for each column, separated by commas.
 * @param asRows The skipped lines that are transactions, such as 4,17.
 * @param password A locked PDF's. It is kept for later files if it opens one, and is never shown.
 */
@Serdeable
@JsonIgnoreProperties(ignoreUnknown = false)
public record ImportChange(
        @Nullable String account,
        @Nullable Map<String, String> accounts,
        @Nullable Map<String, Choices.NewAccount> newAccounts,
        @Nullable Boolean commit,
        @Nullable BalanceMode balance,
        @Nullable Boolean applyRules,
        @Nullable Boolean createAccounts,
        @Nullable Boolean createCategories,
        @Nullable String encoding,
        @Nullable String delimiter,
        @Nullable String headerLine,
        @Nullable String columns,
        @Nullable String dateOrder,
        @Nullable String decimalMark,
        @Nullable String sign,
        @Nullable String year,
        @Nullable String unproved,
        @Nullable String asRows,
        @Nullable String password,
        @Nullable String from) {

    /** The account goes to the file's accounts that were asked about. If none were, it replaces every earlier choice. */
    Choices applyTo(Choices earlier, List<String> askedAbout) {
        boolean forWholeFile = account != null && askedAbout.isEmpty();
        Map<String, String> byName = new HashMap<>(forWholeFile ? Map.of() : earlier.accounts());
        if (account != null) {
            askedAbout.forEach(name -> byName.put(name, account));
        }
        byName.putAll(requireNonNullElse(accounts, Map.of()));
        byName.values().removeIf(said -> said == null || said.isBlank());
        String whole = forWholeFile ? account : earlier.account();
        return new Choices(
                answers(earlier.answers()),
                whole == null || whole.isBlank() ? null : whole,
                byName,
                requireNonNullElse(commit, earlier.commit()),
                earlier.onlyIfLayoutKnown(),
                balance == null ? earlier.balance() : balance,
                applyRules == null ? earlier.applyRules() : applyRules,
                requireNonNullElse(createAccounts, earlier.createAccounts()),
                requireNonNullElse(createCategories, earlier.createCategories()),
                from == null ? earlier.from() : firstDay(from),
                requireNonNullElse(newAccounts, earlier.newAccounts()));
    }

    @Override
    public String toString() {
        return "ImportChange[hidden]";
    }

    private static @Nullable LocalDate firstDay(String text) {
        try {
            return text.isBlank() ? null : LocalDate.parse(text.strip());
        } catch (DateTimeParseException wrong) {
            throw Refusal.invalid("Write from as a date like 2026-03-01.");
        }
    }

    private Map<String, String> answers(Map<String, String> earlier) {
        Map<String, String> answers = new HashMap<>(earlier);
        answer(answers, Answers.ENCODING, encoding);
        answer(answers, Answers.DELIMITER, delimiter);
        answer(answers, Answers.HEADER_LINE, headerLine);
        answer(answers, Answers.COLUMNS, columns);
        answer(answers, Answers.DATE_ORDER, dateOrder);
        answer(answers, Answers.DECIMAL_MARK, decimalMark);
        answer(answers, Answers.SIGN, sign);
        answer(answers, Answers.YEAR, year);
        answer(answers, Answers.UNPROVED, unproved);
        answer(answers, Answers.AS_ROWS, asRows);
        return answers;
    }

    private static void answer(Map<String, String> answers, String id, @Nullable String answer) {
        if (answer != null) {
            answers.compute(id, (key, earlier) -> answer.isEmpty() ? null : answer);
        }
    }
}

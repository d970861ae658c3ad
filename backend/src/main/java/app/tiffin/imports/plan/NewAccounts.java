package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Balance;
import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.knowledge.Meanings;
import app.tiffin.category.lists.ListFile;
import app.tiffin.imports.model.Choices;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.statement.Row;
import app.tiffin.text.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Creates a manual account for one of a file's accounts. */
final class NewAccounts {

    private record TypePhrase(List<String> words, AccountType type) {}

    private static final int LONGEST_NAME = 45;
    private static final int KEPT_ENDING = 12;
    private static final int ROWS_READ = 200;
    private static final List<TypePhrase> PHRASES = new ArrayList<>();

    static {
        ListFile.read(
                "account-types.txt",
                (type, phrase) -> PHRASES.add(
                        new TypePhrase(Words.of(phrase), AccountType.valueOf(type.toUpperCase(Locale.ROOT)))));
    }

    private NewAccounts() {}

    /** Does nothing where the name is taken. */
    static Optional<Account> create(
            String name, FilePart part, Choices.NewAccount said, Balance balance, LunchMoney lunchMoney) {
        if (new AccountNames(lunchMoney.accounts()).isTaken(name)) {
            return Optional.empty();
        }
        Set<String> currencies =
                part.rows().stream().map(Row::currency).filter(Objects::nonNull).collect(toSet());
        String currency = currencies.size() == 1
                ? currencies.iterator().next()
                : lunchMoney.budget().currency();
        return Optional.of(lunchMoney.createAccount(
                fitted(name),
                currency,
                said.type() == null ? typeOf(name, part) : AccountType.of(said.type()),
                balance));
    }

    /** Today's, if the user gave it, and else the export's starting balance. */
    static Optional<Balance> knownBalance(FilePart part, Choices.NewAccount said, LocalDate today) {
        return Optional.ofNullable(said.balance())
                .map(amount -> Balance.on(today, new BigDecimal(amount)))
                .or(() -> Optional.ofNullable(part.stated().startingBalance())
                        .map(amount -> before(part.days(), amount)));
    }

    /** As of the day before, so that all the rows come after it, and a statement's balance counts as newer. */
    static Balance before(Span days, BigDecimal amount) {
        return Balance.on(days.from().minusDays(1), amount);
    }

    /** As its file says, or else as it looks. Some banks export a card as a checking account. */
    static AccountType typeOf(String name, FilePart part) {
        AccountType stated = part.stated().type();
        return stated == null || stated == AccountType.CASH ? typeOf(name, part.rows()) : stated;
    }

    /** By its name, or else by what comes into it. */
    static AccountType typeOf(String name, List<Row> rows) {
        return typeByName(name).orElseGet(() -> typeByRows(rows));
    }

    /** A phrase gives way to a longer one that holds it: a "gift card" is no card. */
    static Optional<AccountType> typeByName(String name) {
        List<String> words = Words.of(name);
        List<TypePhrase> found = PHRASES.stream()
                .filter(phrase -> Collections.indexOfSubList(words, phrase.words()) >= 0)
                .toList();
        return found.stream()
                .filter(phrase -> found.stream()
                        .noneMatch(
                                longer -> longer.words().size() > phrase.words().size()
                                        && longer.words().containsAll(phrase.words())))
                .map(TypePhrase::type)
                .findFirst();
    }

    /** Too long a name loses its middle, since its end often has the number that tells two accounts apart. */
    static String fitted(String name) {
        if (name.length() <= LONGEST_NAME) {
            return name;
        }
        String start = name.substring(0, LONGEST_NAME - KEPT_ENDING - 1);
        return (start + "…" + name.substring(name.length() - KEPT_ENDING)).replaceAll("\\p{Cs}", "");
    }

    private static AccountType typeByRows(List<Row> rows) {
        List<Row> sample = rows.subList(0, Math.min(rows.size(), ROWS_READ));
        List<Row> moneyIn =
                sample.stream().filter(row -> row.amount().signum() > 0).toList();
        if (mostlyLabelled(sample, "investments", "dividends")) {
            return AccountType.INVESTMENT;
        }
        if (mostlyLabelled(moneyIn, "loans", "mortgage", "student-loan", "car-payment")) {
            return AccountType.LOAN;
        }
        long cardPayments = moneyIn.stream()
                .filter(row -> isLabelled(row, "card-payment")
                        || Words.fold(row.description()).contains("thank"))
                .count();
        return 2 * cardPayments >= Math.max(1, moneyIn.size()) ? AccountType.CREDIT : AccountType.CASH;
    }

    private static boolean mostlyLabelled(List<Row> rows, String... concepts) {
        return 2 * rows.stream().filter(row -> isLabelled(row, concepts)).count() > rows.size();
    }

    private static boolean isLabelled(Row row, String... concepts) {
        Concept meant = Meanings.likeliest(requireNonNullElse(row.label(), ""), row.labelGroup());
        return meant != null && List.of(concepts).contains(meant.toString());
    }
}

package app.tiffin.accounts;

import static app.tiffin.accounts.AccountClue.against;
import static app.tiffin.accounts.AccountClue.inFavour;
import static java.util.Comparator.comparingLong;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import app.tiffin.accounts.AccountClue.ClueKind;
import app.tiffin.match.AccountNumbers;
import app.tiffin.match.Span;
import app.tiffin.statement.Answers;
import app.tiffin.statement.Row;
import app.tiffin.text.Amounts;
import app.tiffin.text.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Compares a file with one account's history. */
final class AccountClues {

    private static final int FEWEST_ROWS_TO_TELL = 3;
    private static final double LARGE_SHARE = 0.6;
    private static final double SMALL_SHARE = 0.2;
    private static final double HALF = 0.5;

    /** An account whose rows go both ways about equally often may tip over from one file to the next. */
    private static final double CLEAR_CHANGE = 1 / 3.0;

    /** Only this many days at the end of the shared period are compared, which is enough to recognise an account. */
    private static final int DAYS_COMPARED = 60;

    private static final int DAYS_OFF = 5;

    private final FileSection file;
    private final StatementFacts facts;
    private final AccountHistory history;
    private final String name;

    private AccountClues(FileSection file, AccountHistory history) {
        this.file = file;
        this.facts = file.facts();
        this.history = history;
        this.name = history.account().name();
    }

    /** The strongest first. */
    static List<AccountClue> of(FileSection file, AccountHistory history) {
        AccountClues clues = new AccountClues(file, history);
        return Stream.of(
                        clues.number(),
                        clues.balance(),
                        clues.rows(),
                        clues.layout(),
                        clues.currency(),
                        clues.fileName())
                .flatMap(Optional::stream)
                .toList();
    }

    private Stream<StatementFacts> earlier() {
        return history.statements().stream().filter(AccountStatement::covers).map(AccountStatement::facts);
    }

    private Optional<AccountClue> number() {
        String number = facts.number();
        List<String> known = Stream.concat(
                        earlier().map(StatementFacts::number),
                        Stream.of(history.account().mask()))
                .filter(Objects::nonNull)
                .toList();
        if (number == null) {
            return Optional.empty();
        }
        String end = AccountNumbers.end(number);
        if (known.stream().anyMatch(other -> AccountNumbers.areSame(number, other))) {
            return inFavour(ClueKind.NUMBER, "The account number ending in " + end + " is that of " + name + ".");
        }
        return known.isEmpty()
                ? Optional.empty()
                : against(
                        ClueKind.NUMBER,
                        "The file's account number ends in " + end + ", and that of " + name + " in "
                                + AccountNumbers.end(known.get(known.size() - 1)) + ".");
    }

    private Optional<AccountClue> balance() {
        BigDecimal opening = facts.openingBalance();
        BigDecimal closing = facts.closingBalance();
        if (opening == null || closing == null) {
            return Optional.empty();
        }
        // Any account can be empty, so a balance of zero identifies no account.
        if (earlier().anyMatch(before -> follows(facts, before))) {
            return opening.signum() == 0
                    ? Optional.empty()
                    : inFavour(
                            ClueKind.BALANCE, "It opens at " + Amounts.text(opening) + ", where " + name + " closed.");
        }
        if (earlier().anyMatch(after -> follows(after, facts))) {
            return closing.signum() == 0
                    ? Optional.empty()
                    : inFavour(
                            ClueKind.BALANCE,
                            "It closes at " + Amounts.text(closing) + ", where " + name + " goes on.");
        }
        Optional<StatementFacts> passed =
                earlier().filter(this::passesThroughEndOf).findFirst();
        if (passed.isPresent()) {
            return inFavour(
                    ClueKind.BALANCE,
                    "Its balance on " + passed.get().lastDay() + " is the one at which " + name + " closed.");
        }
        if (!facts.proved() || earlier().anyMatch(other -> other.period().overlaps(facts.period()))) {
            return Optional.empty();
        }
        return earlier()
                .filter(other -> other.proved() && facts.movedSince(other).isPresent())
                .min(comparingLong(other ->
                        Math.abs(facts.firstDay().toEpochDay() - other.lastDay().toEpochDay())))
                .filter(nearest -> !file.accountIsGiven() || isAdjoining(nearest))
                .flatMap(nearest -> against(
                        ClueKind.BALANCE,
                        name + " closed at " + Amounts.text(requireNonNull(nearest.closingBalance())) + " on "
                                + nearest.lastDay() + ", and this file opens at " + Amounts.text(opening) + " on "
                                + facts.firstDay() + "."));
    }

    private boolean passesThroughEndOf(StatementFacts other) {
        BigDecimal closing = other.closingBalance();
        return closing != null
                && closing.signum() != 0
                && facts.period().covers(other.lastDay())
                && facts.movedSince(other).isPresent()
                && file.rows().stream()
                                .filter(row -> !row.postingDay().isAfter(other.lastDay()))
                                .map(Row::amount)
                                .reduce(requireNonNull(facts.openingBalance()), BigDecimal::add)
                                .compareTo(closing)
                        == 0;
    }

    /** After a longer stretch, another balance is more likely a missing month than a wrong choice. */
    private boolean isAdjoining(StatementFacts other) {
        return other.period().widenedBy(DAYS_OFF).overlaps(facts.period());
    }

    private static boolean follows(StatementFacts later, StatementFacts earlier) {
        return !later.firstDay().isBefore(earlier.lastDay())
                && later.movedSince(earlier)
                        .filter(moved -> moved.signum() == 0)
                        .isPresent();
    }

    private Optional<AccountClue> rows() {
        List<Span> covered = earlier()
                .map(StatementFacts::period)
                .filter(facts.period()::overlaps)
                .toList();
        LocalDate lastCovered =
                covered.stream().map(Span::to).max(naturalOrder()).orElse(facts.lastDay());
        LocalDate last = Collections.min(List.of(lastCovered, facts.lastDay()));
        Span compared = new Span(last.minusDays(DAYS_COMPARED), last);
        Map<LocalDate, List<BigDecimal>> amountsByDay = (covered.isEmpty()
                        ? history.budgetAmounts()
                        : history.ledgerAmounts())
                .apply(compared.widenedBy(DAYS_OFF));
        if (amountsByDay.isEmpty()) {
            return Optional.empty();
        }
        List<Span> days = covered.isEmpty() ? List.of(Span.ofDays(amountsByDay.keySet().stream())) : covered;
        List<Row> expected = file.rows().stream()
                .filter(row -> compared.covers(row.date()) && days.stream().anyMatch(span -> span.covers(row.date())))
                .toList();
        List<Row> shared = expected.stream()
                .filter(row -> hasAmountNear(row, amountsByDay))
                .toList();
        long amounts = shared.stream()
                .map(row -> row.amount().stripTrailingZeros())
                .distinct()
                .count();
        if (amounts >= (covered.isEmpty() ? FEWEST_ROWS_TO_TELL : 2)
                && shared.size() >= LARGE_SHARE * expected.size()) {
            return inFavour(ClueKind.ROWS, name + " already has rows of this file.");
        }
        // Balances that add up show that neither file was filtered, so a single row tells.
        boolean unfiltered =
                facts.proved() && earlier().anyMatch(other -> other.proved() && covered.contains(other.period()));
        return !covered.isEmpty()
                        && expected.size() >= (unfiltered ? 1 : 2)
                        && shared.size() < SMALL_SHARE * expected.size()
                ? against(ClueKind.ROWS, name + " has a statement of the same days, with other rows.")
                : Optional.empty();
    }

    private static boolean hasAmountNear(Row row, Map<LocalDate, List<BigDecimal>> amountsByDay) {
        return Span.around(row.date(), DAYS_OFF)
                .days()
                .flatMap(day -> amountsByDay.getOrDefault(day, List.of()).stream())
                .anyMatch(amount -> amount.compareTo(row.amount()) == 0);
    }

    private Optional<AccountClue> layout() {
        Map<String, String> before = history.layoutAnswers();
        if (before == null) {
            return Optional.empty();
        }
        String dates = file.settledAnswers().get(Answers.DATE_ORDER);
        // A spreadsheet's date cells have no spelling.
        boolean bothText =
                file.settledAnswers().containsKey(Answers.DELIMITER) && before.containsKey(Answers.DELIMITER);
        if (bothText && dates != null && !dates.equals(before.getOrDefault(Answers.DATE_ORDER, dates))) {
            return against(
                    ClueKind.LAYOUT, "The files of " + name + " have this header, but write their dates another way.");
        }
        return hasTheOtherSign(before)
                ? against(
                        ClueKind.LAYOUT,
                        "The files of " + name + " have this header, but the other sign for money out.")
                : inFavour(ClueKind.LAYOUT, "Last time, a file like this went to " + name + ".");
    }

    /**
     * Whether most of the file's rows, signed as this account's earlier files were, would go the other way than most of
     * theirs did.
     */
    private boolean hasTheOtherSign(Map<String, String> before) {
        boolean signsDiffer = !Objects.equals(file.signAnswer(), before.getOrDefault(Answers.SIGN, file.signAnswer()));
        int rows = facts.rowsIn() + facts.rowsOut();
        double shareIn = (signsDiffer ? facts.rowsOut() : facts.rowsIn()) / (double) rows;
        int inBefore = earlier().mapToInt(StatementFacts::rowsIn).sum();
        int rowsBefore = inBefore + earlier().mapToInt(StatementFacts::rowsOut).sum();
        double shareInBefore = inBefore / (double) rowsBefore;
        return rows >= 2
                && (shareIn - HALF) * (shareInBefore - HALF) < 0
                && Math.abs(shareIn - shareInBefore) > CLEAR_CHANGE;
    }

    private Optional<AccountClue> currency() {
        String currency = facts.currency();
        if (currency == null) {
            return Optional.empty();
        }
        String code = currency.toUpperCase(Locale.ROOT);
        if (currency.equals(history.account().currency())) {
            return inFavour(ClueKind.CURRENCY, name + " is in " + code + ", like the file.");
        }
        return history.takes(currency)
                ? Optional.empty()
                : against(ClueKind.CURRENCY, "The file is in " + code + ", and " + name + " is not.");
    }

    private Optional<AccountClue> fileName() {
        List<String> words = Words.of(name);
        return !words.isEmpty() && Words.of(file.fileName()).containsAll(words)
                ? inFavour(ClueKind.FILE_NAME, "The file is named after " + name + ".")
                : numberInFileName();
    }

    /** A number that differs among the account's own files is a serial, and says nothing. */
    private Optional<AccountClue> numberInFileName() {
        Set<String> known = history.statements().stream()
                .filter(other -> FileNumbers.shapeOf(other.fileName()).equals(FileNumbers.shapeOf(file.fileName())))
                .flatMap(other -> FileNumbers.in(other.fileName(), other.facts().period()).stream())
                .collect(toSet());
        return FileNumbers.in(file.fileName(), facts.period()).flatMap(number -> {
            if (known.contains(number)) {
                return inFavour(
                        ClueKind.FILE_NAME,
                        "The file's name has the number " + AccountNumbers.end(number) + ", like those of " + name
                                + ".");
            }
            return known.size() == 1
                    ? against(
                            ClueKind.FILE_NAME,
                            "The file's name has the number " + AccountNumbers.end(number) + ", and those of " + name
                                    + " have "
                                    + AccountNumbers.end(known.iterator().next()) + ".")
                    : Optional.empty();
        });
    }
}

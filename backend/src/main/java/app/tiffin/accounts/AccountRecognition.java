package app.tiffin.accounts;

import static java.util.Comparator.comparingInt;

import app.tiffin.accounts.AccountClue.ClueKind;
import app.tiffin.budget.Account;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Weighs the clues to a file's account. It names one only where they are strong enough and agree. */
public final class AccountRecognition {

    /** An account and its clues, the strongest first. */
    public record Option(Account account, List<AccountClue> clues) {

        public Optional<String> reason() {
            return supporting().findFirst().map(AccountClue::sentence);
        }

        private Stream<AccountClue> supporting() {
            return clues.stream().filter(AccountClue::supports);
        }

        private boolean has(ClueKind kind) {
            return supporting().anyMatch(clue -> clue.kind() == kind);
        }

        /** Whether its strongest clue tells accounts apart and is in its favour. One number can have several currencies. */
        private boolean isIdentified() {
            return !clues.isEmpty()
                    && clues.get(0).supports()
                    && clues.get(0).kind().identifies()
                    && !isInAnotherCurrency();
        }

        private boolean isInAnotherCurrency() {
            return clues.stream().anyMatch(clue -> clue.kind() == ClueKind.CURRENCY && !clue.supports());
        }

        private int weight() {
            return clues.stream()
                    .mapToInt(clue -> clue.supports() ? clue.kind().weight : -clue.kind().weight)
                    .sum();
        }
    }

    private final List<Option> likeliestFirst;

    /** Accounts that weigh the same keep their order. */
    public AccountRecognition(FileSection file, List<AccountHistory> accounts) {
        this.likeliestFirst = accounts.stream()
                .map(history -> new Option(history.account(), AccountClues.of(file, history)))
                .sorted(comparingInt(option -> -option.weight()))
                .toList();
    }

    public List<Option> likeliestFirst() {
        return likeliestFirst;
    }

    /** The account that the file surely belongs to. */
    public Optional<Option> recognised() {
        List<Option> identified =
                likeliestFirst.stream().filter(Option::isIdentified).toList();
        if (!identified.isEmpty()) {
            Option best = identified.get(0);
            return identified.stream().skip(1).allMatch(other -> outranks(best, other))
                    ? Optional.of(best)
                    : Optional.empty();
        }
        boolean named = likeliestFirst.stream().anyMatch(option -> option.has(ClueKind.FILE_NAME));
        List<Option> byLayout = likeliestFirst.stream()
                .filter(option ->
                        option.has(ClueKind.LAYOUT) && option.clues().stream().allMatch(AccountClue::supports))
                .filter(option -> !named || option.has(ClueKind.FILE_NAME))
                .toList();
        return only(byLayout).or(this::onlyOneInTheCurrency);
    }

    /** Another account that has had files in the currency has no clue against it, and is a rival. */
    private Optional<Option> onlyOneInTheCurrency() {
        return only(likeliestFirst.stream()
                        .filter(option -> !option.isInAnotherCurrency())
                        .toList())
                .filter(option ->
                        option.has(ClueKind.CURRENCY) && option.clues().stream().allMatch(AccountClue::supports));
    }

    private static Optional<Option> only(List<Option> options) {
        return options.size() == 1 ? Optional.of(options.get(0)) : Optional.empty();
    }

    /** Whether this account has a stronger clue than the other, and all the other's clues as well. */
    private static boolean outranks(Option best, Option other) {
        return best.clues().get(0).kind().compareTo(other.clues().get(0).kind()) < 0
                && other.supporting().filter(clue -> clue.kind().identifies()).allMatch(clue -> best.has(clue.kind()));
    }

    /** The likeliest account, if more than its currency speaks for it. */
    public Optional<Account> suggestion() {
        return likeliestFirst.stream()
                .filter(option ->
                        option.weight() > 0 && option.supporting().anyMatch(clue -> clue.kind() != ClueKind.CURRENCY))
                .map(Option::account)
                .findFirst();
    }

    /** Why no account was recognised, where a clue says so. */
    public List<String> doubts() {
        return likeliestFirst.stream()
                .filter(option -> option.isIdentified()
                        || option.clues().stream().anyMatch(clue -> clue.kind() == ClueKind.LAYOUT))
                .flatMap(option -> option.clues().stream()
                        .filter(clue -> option.isIdentified() || !clue.supports())
                        .limit(1))
                .map(AccountClue::sentence)
                .toList();
    }

    /** What speaks against the account that the user named. */
    public List<String> objectionsTo(Account chosen) {
        Option own = likeliestFirst.stream()
                .filter(option -> option.account().equals(chosen))
                .findFirst()
                .orElseThrow();
        if (own.isIdentified()) {
            return List.of();
        }
        return Stream.concat(
                        own.clues().stream().filter(clue -> !clue.supports()),
                        likeliestFirst.stream()
                                .filter(Option::isIdentified)
                                .map(other -> other.clues().get(0)))
                .map(AccountClue::sentence)
                .toList();
    }
}

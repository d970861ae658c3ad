package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.text.Similarity;
import app.tiffin.text.Words;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the budget's accounts by what people and files call them. */
final class AccountNames {

    private static final double ALIKE = 0.5;
    private static final double SAME_WORD = 0.8;

    private final List<Account> all;

    AccountNames(List<Account> all) {
        this.all = all;
    }

    List<Account> open() {
        return all.stream().filter(Account::acceptsRows).toList();
    }

    /** The one account that takes rows and has this reference, or this name in any case. */
    Optional<Account> find(String said) {
        List<Account> found = called(said).stream().filter(Account::acceptsRows).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    boolean isTaken(String name) {
        return !called(name).isEmpty();
    }

    String whyNot(String said) {
        List<Account> called = called(said);
        if (called.isEmpty()) {
            return "There is no account \"" + said + "\".";
        }
        return called.stream().anyMatch(Account::acceptsRows)
                ? "More than one account is called \"" + said + "\"."
                : "The account \"" + called.get(0).name() + "\" is closed, or takes no new transactions.";
    }

    /** Only ever a suggestion. */
    Optional<Account> nearest(String name) {
        return nearest(name, open());
    }

    double bestLikeness(String name) {
        return nearest(name).map(account -> likeness(name, account)).orElse(0.0);
    }

    Optional<Account> nearest(String name, Collection<Account> among) {
        return among.stream()
                .filter(account -> likeness(name, account) >= ALIKE)
                .max(Comparator.comparingDouble(account -> likeness(name, account)));
    }

    private List<Account> called(String said) {
        Optional<AccountRef> ref = AccountRef.parse(said.strip());
        String name = Words.fold(said);
        String asCreated = Words.fold(NewAccounts.fitted(said));
        return all.stream()
                .filter(account -> ref.map(account.ref()::equals)
                        .orElseGet(() -> name.isEmpty()
                                ? account.name().equals(said)
                                : name.equals(Words.fold(account.name()))
                                        || asCreated.equals(Words.fold(account.name()))
                                        || name.equals(Words.fold(fullName(account)))))
                .toList();
    }

    /** The share of words that the two have in common; a shared number's end outweighs them. */
    private static double likeness(String name, Account account) {
        List<String> words = Words.of(name);
        String mask = account.mask();
        if (mask != null && mask.length() >= 4 && words.stream().anyMatch(word -> word.endsWith(mask))) {
            return 2;
        }
        List<String> known = Words.of(fullName(account));
        long shared = words.stream()
                .filter(word -> known.stream().anyMatch(other -> Similarity.of(word, other) >= SAME_WORD))
                .count();
        return 2.0
                * shared
                / Math.max(1, words.size() + Words.of(account.name()).size());
    }

    private static String fullName(Account account) {
        return requireNonNullElse(account.institution(), "") + " " + account.name();
    }
}

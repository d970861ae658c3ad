package app.tiffin.match.transfer;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.text.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names and numbers by which a bank's text may refer to the user's accounts. */
final class OwnAccounts {

    private static final int SHORTEST_NUMBER = 4;

    private record Alias(AccountRef account, List<String> words, List<String> numbers) {

        boolean isIn(List<String> text) {
            return Collections.indexOfSubList(text, words) >= 0
                    || numbers.stream().anyMatch(number -> text.stream().anyMatch(word -> word.endsWith(number)));
        }
    }

    private final Set<Alias> aliases = new HashSet<>();
    private final Set<String> words = new HashSet<>();
    private final Map<AccountRef, Set<List<String>>> providers = new HashMap<>();
    private final Set<AccountRef> wallets = new HashSet<>();

    OwnAccounts(List<Account> accounts, List<? extends Leg> legs) {
        for (Account account : accounts) {
            add(account, account.name());
            LegText title = LegText.of(account.name() + " " + requireNonNullElse(account.institution(), ""));
            providers.put(account.ref(), title.providers());
            if (title.has(LegText.TransferWordKind.PERSON) && !account.owed()) {
                wallets.add(account.ref());
            }
            words.addAll(Words.of(requireNonNullElse(account.institution(), "")));
        }
        Set<String> namesInFiles = new HashSet<>();
        for (Leg leg : legs) {
            String name = leg.accountInFile();
            if (name != null && namesInFiles.add(name)) {
                add(leg.account(), name);
            }
        }
    }

    /** The accounts whose whole name, or the end of whose number, is in a text. */
    Set<AccountRef> namedIn(List<String> text) {
        List<Alias> found = aliases.stream().filter(alias -> alias.isIn(text)).toList();
        // "Joint Savings" does not name the account called Savings as well.
        return found.stream()
                .filter(alias -> found.stream()
                        .noneMatch(
                                longer -> longer.words().size() > alias.words().size()
                                        && Collections.indexOfSubList(text, longer.words()) >= 0
                                        && longer.words().containsAll(alias.words())))
                .map(Alias::account)
                .collect(Collectors.toSet());
    }

    /** The accounts that a text names, or whose bank it names, where that is not its own account's too. */
    Set<AccountRef> mentionedIn(LegText text, AccountRef own) {
        Set<List<String>> named = new HashSet<>(text.providers());
        named.removeAll(providers.getOrDefault(own, Set.of()));
        Set<AccountRef> found = new HashSet<>(namedIn(text.words()));
        providers.forEach((account, its) -> {
            if (!Collections.disjoint(its, named)) {
                found.add(account);
            }
        });
        found.remove(own);
        return found;
    }

    /** Whether it is at a service for paying, which a card or a bank funds. */
    boolean isWallet(AccountRef account) {
        return wallets.contains(account);
    }

    boolean isWholeName(List<String> text) {
        return aliases.stream().anyMatch(alias -> alias.words().equals(text));
    }

    boolean haveWord(String word) {
        return words.contains(word);
    }

    private void add(Account account, String name) {
        List<String> own = Words.of(name);
        List<String> numbers = Stream.concat(own.stream(), Stream.ofNullable(account.mask()))
                .map(word -> word.replaceFirst("^x+", ""))
                .filter(word -> word.length() >= SHORTEST_NUMBER && word.chars().allMatch(Character::isDigit))
                .toList();
        if (!own.isEmpty()) {
            aliases.add(new Alias(account.ref(), own, numbers));
            words.addAll(own);
        }
    }
}

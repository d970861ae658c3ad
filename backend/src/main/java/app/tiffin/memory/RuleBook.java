package app.tiffin.memory;

import app.tiffin.category.Payees;
import app.tiffin.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A budget's rules, prepared for matching against many rows. */
public final class RuleBook {

    private record Prepared(
            Rule rule,
            @Nullable String contains,
            @Nullable String whole,
            @Nullable String merchant) {}

    private final List<Prepared> rules;

    public RuleBook(List<Rule> newestFirst) {
        this.rules = newestFirst.stream().map(RuleBook::prepare).toList();
    }

    /** The rules that a row with this tidy name meets, newest first. */
    public List<Rule> matching(String description, String payee, BigDecimal amount, @Nullable String account) {
        if (rules.isEmpty()) {
            return List.of();
        }
        List<String> names = List.of(Words.fold(description), Words.fold(payee));
        String merchant = Payees.key(payee);
        return rules.stream()
                .filter(prepared -> fitsPayee(prepared, description, names, merchant))
                .map(Prepared::rule)
                .filter(rule -> rule.minAmount() == null || rule.minAmount().compareTo(amount) <= 0)
                .filter(rule -> rule.maxAmount() == null || rule.maxAmount().compareTo(amount) >= 0)
                .filter(rule -> rule.account() == null || rule.account().equals(account))
                .toList();
    }

    private static boolean fitsPayee(Prepared rule, String description, List<String> names, String merchant) {
        String part = rule.contains();
        return (part == null || names.stream().anyMatch(name -> name.contains(part)))
                && (rule.whole() == null
                        || names.contains(rule.whole())
                        || merchant.equals(rule.merchant())
                        || isLongerName(rule, description, names.get(0)));
    }

    /** A rule may name a payee in more of the bank's words than its tidy name has: "Zelle Payment to Ann Lee" for Ann Lee. */
    private static boolean isLongerName(Prepared rule, String description, String foldedDescription) {
        String name = rule.rule().payeeEquals();
        return name != null
                && rule.whole() != null
                && foldedDescription.contains(rule.whole())
                && !name.equals(name.toUpperCase(Locale.ROOT))
                && Payees.key(name).equals(Payees.key(description));
    }

    private static Prepared prepare(Rule rule) {
        String contains = rule.payeeContains();
        String whole = rule.payeeEquals();
        return new Prepared(
                rule,
                contains == null ? null : Words.fold(contains),
                whole == null ? null : Words.fold(whole),
                whole == null ? null : merchantNamedBy(whole));
    }

    /** Only a name that is already clean matches similar rows. "Check 1042" means that one cheque, not all cheques. */
    private static @Nullable String merchantNamedBy(String payee) {
        return Words.fold(Payees.clean(payee)).equals(Words.fold(payee)) ? Payees.key(payee) : null;
    }
}

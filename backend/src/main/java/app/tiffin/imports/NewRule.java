package app.tiffin.imports;

import app.tiffin.imports.model.Refusal;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.memory.Rule;
import app.tiffin.text.Words;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.micronaut.serde.annotation.Serdeable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule to add, or to take another's place. It needs at least one condition and one effect.
 *
 * @param minAmount and {@code maxAmount} are signed: purchases of 10 to 50 are from -50 to -10
 * @param account {@code manual:ID} or {@code plaid:ID}
 */
@Serdeable
@JsonIgnoreProperties(ignoreUnknown = false)
public record NewRule(
        @Nullable String payeeContains,
        @Nullable String payeeEquals,
        @Nullable String minAmount,
        @Nullable String maxAmount,
        @Nullable String account,
        @Nullable Long categoryId,
        @Nullable String payee,
        @Nullable List<String> tags,
        @Nullable Boolean exclude) {

    Rule checked(@Nullable Long id, LunchMoney lunchMoney) {
        Rule rule = new Rule(
                id,
                lunchMoney.budget().id(),
                given(payeeContains).map(NewRule::withWords).orElse(null),
                given(payeeEquals).map(NewRule::withWords).orElse(null),
                given(minAmount).map(Inputs::amount).orElse(null),
                given(maxAmount).map(Inputs::amount).orElse(null),
                given(account).map(ref -> known(ref, lunchMoney)).orElse(null),
                categoryId,
                categoryId == null
                        ? null
                        : Inputs.category(lunchMoney, categoryId).name(),
                given(payee).orElse(null),
                Stream.ofNullable(tags)
                        .flatMap(List::stream)
                        .flatMap(tag -> given(tag).stream())
                        .toList(),
                Boolean.TRUE.equals(exclude));
        if (Stream.of(payeeContains, payeeEquals, minAmount, maxAmount, account)
                .allMatch(each -> given(each).isEmpty())) {
            throw Refusal.invalid("A rule needs a condition: a payee, an amount or an account.");
        }
        if (categoryId == null && rule.payee() == null && rule.tags().isEmpty() && !rule.exclude()) {
            throw Refusal.invalid("A rule needs an effect: a category, a new payee, tags, or leaving the row out.");
        }
        if (rule.minAmount() != null
                && rule.maxAmount() != null
                && rule.minAmount().compareTo(rule.maxAmount()) > 0) {
            throw Refusal.invalid("The least amount is above the greatest. Money out is negative: from -50 to -10.");
        }
        return rule;
    }

    private static Optional<String> given(@Nullable String text) {
        return Optional.ofNullable(text).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** Payees are compared without their punctuation, so a condition of nothing else would meet every row. */
    private static String withWords(String condition) {
        if (Words.fold(condition).isEmpty()) {
            throw Refusal.invalid("A condition on the payee needs at least one letter or digit.");
        }
        return condition;
    }

    private static String known(String ref, LunchMoney lunchMoney) {
        if (lunchMoney.accounts().stream()
                .noneMatch(each -> each.ref().toString().equals(ref))) {
            throw Refusal.invalid("The account must be an id from GET /accounts, such as manual:101.");
        }
        return ref;
    }
}

package app.tiffin.imports.view;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.tiffin.imports.store.CategoryTotal;
import app.tiffin.imports.store.PayeeTotal;
import app.tiffin.text.Amounts;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The new and sent rows of an import, added up. Currencies are never added to each other.
 *
 * @param transfers how many rows are transfers, which the totals and the spending leave out
 * @param transfersWithoutCategory how many of those lack a category that keeps them out of Lunch Money's totals
 * @param spending money out by category, the most first
 * @param largest the guesses and uncategorised payees with the most money, while it is a preview
 */
@Serdeable
public record Summary(
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        int uncategorised,
        int transfers,
        int transfersWithoutCategory,
        List<Total> totals,
        List<Spending> spending,
        List<Unsettled> largest) {

    static final int LARGEST = 6;

    /**
     * A payee's new rows that have one guessed category, or none.
     *
     * @param line of the first; changing its category with applyToLike settles them all
     */
    @Serdeable
    @Schema(name = "Unsettled")
    public record Unsettled(
            int line,
            String payee,
            int rows,
            String amount,
            @Nullable String currency,
            @Nullable Long categoryId,
            @Nullable String category) {}

    @Serdeable
    @Schema(name = "Total")
    public record Total(@Nullable String currency, String moneyIn, String moneyOut) {}

    @Serdeable
    @Schema(name = "Spending")
    public record Spending(
            @Nullable String category, @Nullable String currency, String amount) {}

    static Summary of(List<CategoryTotal> parts, List<PayeeTotal> largest) {
        List<CategoryTotal> counted =
                parts.stream().filter(part -> !part.isTransfer()).toList();
        return new Summary(
                parts.stream()
                        .map(CategoryTotal::oldest)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                parts.stream()
                        .map(CategoryTotal::newest)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                count(parts, part -> part.category() == null),
                count(parts, CategoryTotal::isTransfer),
                count(parts, part -> part.paired() && !part.filedAsTransfer()),
                counted.stream()
                        .collect(groupingBy(part -> Objects.toString(part.currency()), TreeMap::new, toList()))
                        .values()
                        .stream()
                        .map(Summary::total)
                        .toList(),
                spendingOf(counted),
                largest.stream()
                        .map(each -> new Unsettled(
                                each.line(),
                                each.payee(),
                                each.rowCount(),
                                Amounts.text(each.amount()),
                                each.currency(),
                                each.categoryId(),
                                each.category()))
                        .toList());
    }

    private static List<Spending> spendingOf(List<CategoryTotal> counted) {
        return counted.stream()
                .filter(part -> part.moneyOut().signum() < 0)
                .collect(groupingBy(
                        part -> Arrays.asList(part.currency(), part.category()), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(alike -> new Spending(
                        alike.get(0).category(), alike.get(0).currency(), sum(alike, CategoryTotal::moneyOut)))
                .sorted(Comparator.comparing(each -> new BigDecimal(each.amount())))
                .toList();
    }

    private static int count(List<CategoryTotal> parts, Predicate<CategoryTotal> wanted) {
        return parts.stream().filter(wanted).mapToInt(CategoryTotal::rowCount).sum();
    }

    private static Total total(List<CategoryTotal> ofOneCurrency) {
        return new Total(
                ofOneCurrency.get(0).currency(),
                sum(ofOneCurrency, CategoryTotal::moneyIn),
                sum(ofOneCurrency, CategoryTotal::moneyOut));
    }

    private static String sum(List<CategoryTotal> parts, Function<CategoryTotal, BigDecimal> amount) {
        return Amounts.text(parts.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}

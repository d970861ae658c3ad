package app.tiffin.imports.view;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.tiffin.imports.store.CategoryTotal;
import app.tiffin.text.Amounts;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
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
 */
@Serdeable
public record Summary(
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        int uncategorised,
        int transfers,
        int transfersWithoutCategory,
        List<Total> totals,
        List<Spending> spending) {

    @Serdeable
    @Schema(name = "Total")
    public record Total(@Nullable String currency, String moneyIn, String moneyOut) {}

    @Serdeable
    @Schema(name = "Spending")
    public record Spending(
            @Nullable String category, @Nullable String currency, String amount) {}

    static Summary of(List<CategoryTotal> parts) {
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
                counted.stream()
                        .filter(part -> part.moneyOut().signum() < 0)
                        .sorted(Comparator.comparing(CategoryTotal::moneyOut))
                        .map(part -> new Spending(part.category(), part.currency(), Amounts.text(part.moneyOut())))
                        .toList());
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

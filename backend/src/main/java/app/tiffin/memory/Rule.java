package app.tiffin.memory;

import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** If a row meets every condition that is given (the first five), it gets every effect that is given. */
@MappedEntity
public record Rule(
        @Id @GeneratedValue @Nullable Long id,
        long budgetId,
        @Nullable String payeeContains,
        @Nullable String payeeEquals,
        @Nullable BigDecimal minAmount,
        @Nullable BigDecimal maxAmount,
        @Nullable String account,
        @Nullable Long categoryId,
        @Nullable String categoryName,
        @Nullable String payee,
        @TypeDef(type = DataType.JSON) List<String> tags,
        boolean exclude) {

    /** The rule that "apply to all like this" makes. */
    public static Rule correction(long budgetId, String merchant, long categoryId, String categoryName) {
        return new Rule(
                null, budgetId, null, merchant, null, null, null, categoryId, categoryName, null, List.of(), false);
    }

    boolean isCorrectionOf(String merchant) {
        return Stream.of(payeeContains, minAmount, maxAmount, account, payee).allMatch(Objects::isNull)
                && tags.isEmpty()
                && !exclude
                && merchant.equalsIgnoreCase(payeeEquals);
    }

    /** Why a row has the category that this rule gave it. */
    public String asReason() {
        String named = payeeEquals != null ? payeeEquals : payeeContains;
        return named == null ? "One of your rules" : "Your rule for " + named;
    }
}

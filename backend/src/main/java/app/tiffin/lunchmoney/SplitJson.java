package app.tiffin.lunchmoney;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.micronaut.http.HttpMethod;
import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A request to split a transaction. */
@Serdeable.Serializable(naming = SnakeCaseStrategy.class)
record SplitJson(List<ChildJson> childTransactions) {

    private static final int MOST_ORDERS_TRIED = 100;

    /** The nulls are written out, since a part would otherwise inherit its parent's category and notes. */
    @Serdeable.Serializable(naming = SnakeCaseStrategy.class)
    @JsonInclude(JsonInclude.Include.ALWAYS)
    record ChildJson(
            String amount,
            @Nullable Long categoryId,
            @Nullable String notes) {}

    static Call<Boolean> split(long id, List<NewPart> parts) {
        List<ChildJson> children = inAnOrderThatAddsUp(parts).stream()
                .map(part -> new ChildJson(
                        Fields.decimal(part.amount().negate()),
                        part.categoryId(),
                        part.notes() == null ? null : Fields.text(part.notes(), InsertJson.LONGEST_NOTES)))
                .toList();
        return Call.command(HttpMethod.POST, "/transactions/split/" + id, new SplitJson(children));
    }

    static Call<Boolean> unsplit(long id) {
        return Call.command(HttpMethod.DELETE, "/transactions/split/" + id, null);
    }

    /** Lunch Money has been seen to add the parts in floating point, where their order matters. */
    private static List<NewPart> inAnOrderThatAddsUp(List<NewPart> parts) {
        double whole = parts.stream()
                .map(NewPart::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
        List<NewPart> order = new ArrayList<>(parts);
        Random seeded = new Random(0);
        for (int tried = 0; tried < MOST_ORDERS_TRIED; tried++) {
            if (order.stream().mapToDouble(part -> part.amount().doubleValue()).reduce(0, Double::sum) == whole) {
                return order;
            }
            Collections.shuffle(order, seeded);
        }
        return parts;
    }
}

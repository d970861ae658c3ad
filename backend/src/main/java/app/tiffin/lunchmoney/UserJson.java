package app.tiffin.lunchmoney;

import app.tiffin.budget.Budget;
import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import org.jspecify.annotations.Nullable;

@Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
record UserJson(
        @Nullable Long accountId,
        @Nullable String budgetName,
        @Nullable String primaryCurrency,
        @Nullable String name) {

    static final Call<Budget> ME = Call.get("/me", UserJson.class, UserJson::toBudget);

    private Budget toBudget() {
        return new Budget(
                Fields.required(accountId),
                Fields.firstGiven(budgetName, "Lunch Money"),
                Fields.required(primaryCurrency),
                Fields.firstGiven(name, ""));
    }
}

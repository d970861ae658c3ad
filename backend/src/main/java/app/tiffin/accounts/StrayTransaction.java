package app.tiffin.accounts;

import app.tiffin.budget.Transaction;
import app.tiffin.text.Amounts;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;

/** A transaction of the budget that a statement of its period does not show. */
@Serdeable
@Schema(name = "OnlyInBudget")
public record StrayTransaction(long id, LocalDate date, String payee, String amount, String currency) {

    public static List<StrayTransaction> allOf(List<Transaction> transactions) {
        return transactions.stream()
                .map(each -> new StrayTransaction(
                        each.id(), each.date(), each.payee(), Amounts.text(each.amount()), each.currency()))
                .toList();
    }
}

package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.CategoryFlags;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.view.ImportView;
import app.tiffin.sandbox.SandboxTransaction;
import app.tiffin.text.Amounts;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** For tests of what the budget's totals show. */
abstract class AgainstTotals extends AgainstTheSandbox {

    static final String MOVES = "Payment, Transfer";
    static final String SIGN = "sign=out-is-negative";

    private final Map<Long, String> names = new HashMap<>();

    AgainstTotals() {
        Stream.of("Groceries", "Household", "Bank Fees", "Shopping", "Mortgage", "Interest Paid", "Taxes")
                .forEach(name -> names.put(budget.addCategory(name), name));
        names.put(budget.addCategory("Income", CategoryFlags.INCOME), "Income");
        names.put(budget.addCategory(MOVES, CategoryFlags.TRANSFER), MOVES);
    }

    ImportView send(String account, String file) {
        ImportView done = api.upload(file, "account=" + account, SIGN, "commit=true");
        assertThat(done.status()).as(done.message()).isEqualTo(ImportStatus.DONE);
        return done;
    }

    /** As "category sum". A split counts by its parts. */
    List<String> totals() {
        List<SandboxTransaction> all = budget.transactions();
        Map<String, BigDecimal> sums = new TreeMap<>();
        all.stream()
                .filter(row -> all.stream().noneMatch(part -> Objects.equals(part.splitParentId(), row.id())))
                .forEach(
                        row -> sums.merge(names.getOrDefault(row.categoryId(), "none"), row.amount(), BigDecimal::add));
        return sums.entrySet().stream()
                .map(sum -> sum.getKey() + " " + Amounts.text(sum.getValue()))
                .toList();
    }

    List<String> spendingAndIncome() {
        return totals().stream().filter(total -> !total.startsWith(MOVES)).toList();
    }
}

package app.tiffin.imports.send;

import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.Amendment;
import app.tiffin.lunchmoney.InsertSlot;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.StoredTransaction;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Reads and writes the transactions that amendments are about. */
record AmendmentWriter(LunchMoney lunchMoney) {

    /** The transactions as they are now, by id. Those that have been deleted are missing. */
    Map<Long, StoredTransaction> read(List<Amendment> amendments) {
        return lunchMoney.find(amendments.stream().map(Amendment::transactionId).collect(toSet()));
    }

    /** As many of them, from the first on, as fit one request: one amount, or up to 500 categories. */
    static List<Amendment> oneRequestOf(List<Amendment> amendments) {
        return amendments.get(0).changesAmount()
                ? amendments.subList(0, 1)
                : amendments.stream()
                        .filter(each -> !each.changesAmount())
                        .limit(InsertSlot.MAX_ROWS)
                        .toList();
    }

    /** Returns the transactions that Lunch Money would not change, each with the reason. */
    Map<Long, String> write(
            Map<Amendment, Transaction> oneRequest,
            UnaryOperator<Amendment> direction,
            Predicate<Amendment> movesBalance) {
        Map<Long, String> refused = new HashMap<>();
        Map<Transaction, Optional<Long>> categoryIds = new LinkedHashMap<>();
        oneRequest.forEach((amendment, current) -> {
            Amendment change = direction.apply(amendment);
            BigDecimal amount = change.newAmount();
            if (amount == null) {
                categoryIds.put(current, Optional.ofNullable(change.newCategoryId()));
            } else {
                lunchMoney
                        .setAmount(current, amount, movesBalance.test(amendment))
                        .ifPresent(reason -> refused.put(current.id(), reason));
            }
        });
        refused.putAll(lunchMoney.setCategories(categoryIds));
        return refused;
    }
}

package app.tiffin.imports.send;

import static java.util.stream.Collectors.toSet;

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
    Map<Long, String> write(List<Amendment> oneRequest, boolean moveBalance) {
        Map<Long, String> refused = new HashMap<>();
        Map<Long, Optional<Long>> categoryIds = new LinkedHashMap<>();
        for (Amendment each : oneRequest) {
            BigDecimal amount = each.newAmount();
            if (amount == null) {
                categoryIds.put(each.transactionId(), Optional.ofNullable(each.newCategoryId()));
            } else {
                lunchMoney
                        .setAmount(each.transactionId(), amount, moveBalance)
                        .ifPresent(reason -> refused.put(each.transactionId(), reason));
            }
        }
        refused.putAll(lunchMoney.setCategories(categoryIds));
        return refused;
    }
}

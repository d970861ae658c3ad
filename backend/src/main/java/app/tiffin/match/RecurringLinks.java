package app.tiffin.match;

import app.tiffin.budget.RecurringItem;
import java.util.List;
import java.util.Map;

/**
 * How a statement bears on the budget's recurring items.
 *
 * @param missing in order of date
 */
public record RecurringLinks(Map<Integer, RecurringItem> itemByLine, List<MissedBill> missing) {}

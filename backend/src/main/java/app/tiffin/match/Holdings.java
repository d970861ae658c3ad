package app.tiffin.match;

import app.tiffin.budget.Transaction;
import java.util.List;
import java.util.Map;

/**
 * What an account holds around a statement's span.
 *
 * @param takenFor by transaction id, the identity of the row that an earlier import matched it with
 */
public record Holdings(String currency, List<Transaction> transactions, Map<Long, String> takenFor) {}

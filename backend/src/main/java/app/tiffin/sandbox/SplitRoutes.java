package app.tiffin.sandbox;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a transaction, and joins it again. */
record SplitRoutes(SandboxBudget budget) {

    private static final Pattern ROUTE = Pattern.compile("(POST|DELETE) /transactions/split/(\\d{1,18})");

    Optional<SandboxResponse> answer(String route, RequestValues body) {
        Matcher named = ROUTE.matcher(route);
        return !named.matches()
                ? Optional.empty()
                : budget.store
                        .find(Long.parseLong(named.group(2)))
                        .map(parent -> named.group(1).equals("POST") ? split(parent, body) : unsplit(parent));
    }

    private SandboxResponse split(SandboxTransaction parent, RequestValues body) {
        List<RequestValues> parts = body.list("child_transactions").stream()
                .map(RequestValues::object)
                .toList();
        RequestValues.require(parts.size() >= 2 && parts.size() <= 500, "child_transactions must have 2 to 500 items");
        RequestValues.require(
                !budget.store.isSplit(parent) && parent.recurringId() == null,
                "A split or recurring transaction cannot be split.");
        RequestValues.require(
                parts.stream()
                                .map(part -> part.money("amount"))
                                .reduce(parent.amount(), BigDecimal::add)
                                .signum()
                        == 0,
                "The parts do not add up to the transaction.");
        RequestValues.require(
                parts.stream()
                        .allMatch(part ->
                                budget.isAssignable(part.number("category_id").orElse(null))),
                "category ID does not exist");
        parts.forEach(part -> budget.store.add(parent.part(
                budget.store.nextId(),
                part.money("amount").negate(),
                part.number("category_id").orElse(null),
                part.text("notes").orElse(null),
                budget.store.now())));
        return SandboxResponse.created(budget.withChildren(parent));
    }

    private SandboxResponse unsplit(SandboxTransaction parent) {
        RequestValues.require(budget.store.isSplitParent(parent), "The transaction is not split.");
        budget.store.childrenOf(parent).forEach(child -> budget.store.remove(child));
        return SandboxResponse.NO_CONTENT;
    }
}

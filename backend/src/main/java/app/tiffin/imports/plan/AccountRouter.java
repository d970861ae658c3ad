package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.tiffin.budget.Account;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.plan.Routing.Destination;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.memory.KnownLayout;
import app.tiffin.statement.Row;
import app.tiffin.statement.Statement;
import app.tiffin.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides where a file's rows go: as the user says now, as they said before, or by an equal name. Never by a guess. */
final class AccountRouter {

    /** {@code create} makes an account of the file's name for it, and {@code create:NAME} one of that name. */
    private static final Pattern CREATE = Pattern.compile("create(?::\\s*(\\S.*))?");

    /** A column with more values than this does not name the holder's accounts. */
    private static final int MOST_ACCOUNTS = 200;

    private AccountRouter() {}

    static Routing route(Statement statement, Choices choices, List<KnownLayout> known, LunchMoney lunchMoney) {
        AccountNames names = new AccountNames(lunchMoney.accounts());
        Map<String, Destination> destinations = new LinkedHashMap<>();
        rowsByName(statement).forEach((name, rows) -> {
            String said = said(name, choices);
            Destination destination;
            if (said != null) {
                destination = asSaid(nameToCreate(said, name).orElse(said), rows.size(), names);
            } else if (name.equals(Routing.UNNAMED)) {
                destination =
                        fromLastTime(rows.size() == statement.rows().size() ? known : List.of(), rows.size(), names);
            } else {
                destination = byName(name, known, rows.size(), names);
            }
            destinations.put(name, destination);
        });
        return new Routing(destinations, names.open());
    }

    /** As {@link #route}, after creating the accounts that were asked for. They wait until the file is understood. */
    static Routing routeCreating(Statement statement, Choices choices, List<KnownLayout> known, LunchMoney lunchMoney) {
        Routing routing = route(statement, choices, known, lunchMoney);
        if (!statement.questions().isEmpty()) {
            return routing;
        }
        Map<String, List<Row>> rows = rowsByName(statement);
        routing.destinations().forEach((name, destination) -> {
            String said = said(name, choices);
            boolean unheardOf = said == null && choices.createAccounts() && destination.suggestion() == null;
            Optional<String> wanted = nameToCreate(unheardOf ? "create" : requireNonNullElse(said, ""), name);
            if (destination.account() == null && wanted.isPresent()) {
                NewAccounts.create(wanted.get(), requireNonNull(rows.get(name)), lunchMoney);
            }
        });
        return route(statement, choices, known, lunchMoney);
    }

    private static @Nullable String said(String name, Choices choices) {
        return choices.accounts().getOrDefault(name, choices.account());
    }

    private static Optional<String> nameToCreate(String said, String fileName) {
        Matcher create = CREATE.matcher(said);
        return create.matches()
                ? Optional.of(requireNonNullElse(create.group(1), fileName)).filter(name -> !name.isEmpty())
                : Optional.empty();
    }

    private static Destination asSaid(String said, int rows, AccountNames names) {
        return names.find(said)
                .map(account -> new Destination(rows, account, null, null))
                .orElseGet(() -> new Destination(rows, null, names.nearest(said).orElse(null), names.whyNot(said)));
    }

    private static Destination byName(String name, List<KnownLayout> known, int rows, AccountNames names) {
        Optional<Account> namesake = names.find(name);
        Optional<Account> confirmed = known.stream()
                .flatMap(layout -> Stream.ofNullable(layout.accounts().get(Words.fold(name))))
                .findFirst()
                .flatMap(names::find);
        if (confirmed.isPresent() && namesake.isPresent() && !confirmed.equals(namesake)) {
            String remark = "As last time, the file's \"" + name + "\" goes to "
                    + confirmed.get().name() + ".";
            return new Destination(rows, confirmed.get(), null, remark);
        }
        return confirmed
                .or(() -> namesake)
                .map(account -> new Destination(rows, account, null, null))
                .orElseGet(() -> new Destination(rows, null, names.nearest(name).orElse(null), null));
    }

    /** Two accounts at one bank share a header, so once a layout has gone to both, the user must say which. */
    private static Destination fromLastTime(List<KnownLayout> known, int rows, AccountNames names) {
        List<Account> earlier = known.stream()
                .map(KnownLayout::account)
                .filter(Objects::nonNull)
                .flatMap(account -> names.find(account).stream())
                .toList();
        // Where such files have named their accounts, one that does not may hold any of them.
        boolean namedBefore = known.stream()
                .anyMatch(
                        layout -> layout.account() == null || !layout.accounts().isEmpty());
        if (earlier.size() == 1 && !namedBefore) {
            Account account = earlier.get(0);
            return new Destination(rows, account, null, "Last time, a file like this went to " + account.name() + ".");
        }
        return new Destination(rows, null, earlier.isEmpty() ? null : earlier.get(0), null);
    }

    private static Map<String, List<Row>> rowsByName(Statement statement) {
        Map<String, List<Row>> groups =
                statement.rows().stream().collect(groupingBy(Routing::nameOf, LinkedHashMap::new, toList()));
        return groups.isEmpty() || groups.size() > MOST_ACCOUNTS ? Map.of(Routing.UNNAMED, statement.rows()) : groups;
    }
}

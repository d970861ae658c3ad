package app.tiffin.imports.plan;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import app.tiffin.budget.Account;
import app.tiffin.imports.model.OpenQuestion;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The question that is open while some of a file's rows have no account. */
final class AccountQuestion {

    static final String ID = "account";

    private AccountQuestion() {}

    static Optional<OpenQuestion> of(Routing routing) {
        List<Destination> open = routing.destinations().values().stream()
                .filter(Destination::isOpen)
                .toList();
        if (open.isEmpty()) {
            return Optional.empty();
        }
        Destination first = open.get(0);
        List<OpenQuestion.ExplainedOption> readings = first.options().stream()
                .sorted(comparing(option -> !option.account().equals(first.suggestion())))
                .map(option -> new OpenQuestion.ExplainedOption(
                        option.account().ref().toString(),
                        option.account().name(),
                        option.reason().stream().toList()))
                .toList();
        String text = Stream.concat(
                        open.stream()
                                .map(Destination::reason)
                                .filter(Objects::nonNull)
                                .distinct(),
                        Stream.of(asking(open, routing), known(routing.open())))
                .collect(joining(" "));
        return Optional.of(OpenQuestion.of(ID, text, readings));
    }

    private static String asking(List<Destination> open, Routing routing) {
        FilePart first = open.get(0).part();
        if (routing.destinations().size() == 1
                && (!first.isNamed() || first.name().equals(first.section().number()))) {
            return "Which account is this file for?";
        }
        String quoted = open.stream()
                .map(Destination::part)
                .map(part -> part.isNamed() ? "\"" + part.name() + "\"" : "rows with no account")
                .collect(joining(", "));
        return "Where should the file's " + quoted + " go?";
    }

    private static String known(List<Account> accounts) {
        return accounts.isEmpty()
                ? "The budget has no account that takes transactions; create one."
                : accounts.stream().map(Account::name).collect(joining(", ", "The budget has: ", "."));
    }
}

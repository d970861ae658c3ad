package app.tiffin.imports.plan;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.accounts.AccountHistory;
import app.tiffin.accounts.AccountRecognition;
import app.tiffin.accounts.FileSection;
import app.tiffin.accounts.StatementFacts;
import app.tiffin.budget.Account;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Import;
import app.tiffin.memory.KnownLayout;
import app.tiffin.statement.Answers;
import app.tiffin.statement.Layout;
import app.tiffin.statement.StatedAccount;
import app.tiffin.statement.Statement;
import app.tiffin.text.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides where a file's rows go: as the user says now, as they said before, or as the evidence shows. Never by a guess. */
final class AccountRouter {

    /** {@code create} makes an account of the file's name for it, and {@code create:NAME} one of that name. */
    private static final Pattern CREATE = Pattern.compile("create(?::\\s*(\\S.*))?");

    private static final String SKIP = "skip";

    private final Import anImport;
    private final Statement statement;
    private final List<FilePart> parts;
    private final List<KnownLayout> layouts;
    private final List<AccountHistory> histories;
    private final AccountNames names;

    AccountRouter(
            Import anImport,
            Statement statement,
            List<KnownLayout> layouts,
            List<AccountHistory> histories,
            List<Account> accounts) {
        this.anImport = anImport;
        this.statement = statement;
        this.parts = FilePart.allOf(statement);
        this.layouts = layouts;
        this.histories = histories;
        this.names = new AccountNames(accounts);
    }

    Routing route() {
        Map<String, Destination> destinations = new LinkedHashMap<>();
        parts.forEach(part -> destinations.put(part.name(), destinationOf(part)));
        suggestByName(destinations);
        statement
                .quiet()
                .forEach(section -> addQuiet(
                        new FilePart(FilePart.nameOf(section.account()), section, List.of(), StatedAccount.NONE),
                        destinations));
        return new Routing(destinations, names.open());
    }

    /** The names of the accounts that the user asked to have created, each with the part of the file that it is for. */
    static Map<String, FilePart> accountsToCreate(Routing routing, Choices choices) {
        Map<String, FilePart> wanted = new LinkedHashMap<>();
        routing.destinations().values().stream().filter(Destination::isOpen).forEach(destination -> {
            FilePart part = destination.part();
            String said = said(part, choices);
            boolean unheardOf = said == null && choices.createAccounts() && destination.suggestion() == null;
            nameToCreate(unheardOf ? "create" : requireNonNullElse(said, ""), part)
                    .ifPresent(name -> wanted.merge(name, part, (one, other) -> FilePart.joined(List.of(one, other))));
        });
        return wanted;
    }

    /** An account with no rows is not worth a question. It is covered if an earlier statement had its number. */
    private void addQuiet(FilePart part, Map<String, Destination> destinations) {
        String number = part.section().number();
        List<Account> known = histories.stream()
                .filter(history -> number != null
                        && history.statements().stream()
                                .anyMatch(each -> number.equals(each.facts().number())))
                .map(AccountHistory::account)
                .filter(account -> fitsCurrency(part, account))
                .toList();
        if (known.size() == 1
                && destinations.values().stream()
                        .noneMatch(other -> known.get(0).equals(other.account()))) {
            destinations.putIfAbsent(
                    part.name(),
                    anImport.choices().accounts().containsKey(part.name())
                            ? destinationOf(part)
                            : Destination.to(part, known.get(0), "It has no rows in this period.", List.of()));
        }
    }

    private Destination destinationOf(FilePart part) {
        if (SKIP.equals(anImport.choices().accounts().get(part.name()))) {
            return Destination.skip(part);
        }
        String said = said(part, anImport.choices());
        if (said != null) {
            return asSaid(part, nameToCreate(said, part).orElse(said));
        }
        return byName(part).orElseGet(() -> byEvidence(part));
    }

    private Destination asSaid(FilePart part, String said) {
        AccountRecognition recognition = recognise(part);
        return names.find(said)
                .map(account -> Destination.to(part, account, null, recognition.objectionsTo(account)))
                .orElseGet(() -> Destination.open(
                        part, names.nearest(said).orElse(null), names.whyNot(said), recognition.likeliestFirst()));
    }

    private Optional<Destination> byName(FilePart part) {
        if (!part.isNamed()) {
            return Optional.empty();
        }
        boolean numbered = part.name().equals(part.section().number());
        Optional<Destination> confirmed = layouts.stream()
                .flatMap(layout -> Stream.ofNullable(layout.accounts().get(Words.fold(part.name()))))
                .flatMap(known -> names.find(known).stream())
                .filter(account -> fitsCurrency(part, account))
                .findFirst()
                .map(account -> Destination.to(
                        part,
                        account,
                        "As last time, " + (numbered ? "this account number" : "the file's \"" + part.name() + "\"")
                                + " goes to " + account.name() + ".",
                        List.of()));
        return confirmed.or(() -> names.find(part.name())
                .filter(account -> fitsCurrency(part, account))
                .map(account -> Destination.to(part, account, "The file calls it " + account.name() + ".", List.of())));
    }

    /** A bank may give its accounts in several currencies one name, or one number. */
    private boolean fitsCurrency(FilePart part, Account account) {
        String currency = part.section().currency();
        return currency == null
                || histories.stream().anyMatch(history -> history.account().equals(account) && history.takes(currency));
    }

    private Destination byEvidence(FilePart part) {
        AccountRecognition recognition = recognise(part);
        List<String> doubts = recognition.doubts();
        return recognition
                .recognised()
                .map(found ->
                        Destination.to(part, found.account(), found.reason().orElseThrow(), List.of()))
                .orElseGet(() -> Destination.open(
                        part,
                        recognition.suggestion().orElse(null),
                        doubts.isEmpty() ? null : String.join(" ", doubts),
                        recognition.likeliestFirst()));
    }

    private AccountRecognition recognise(FilePart part) {
        Layout layout = statement.layout();
        Map<String, String> settled = new HashMap<>(layout.answers());
        statement.questions().forEach(question -> settled.remove(question.id()));
        FileSection file = new FileSection(
                parts.size() == 1 ? anImport.fileName() : "",
                settled,
                layout.answers().get(Answers.SIGN),
                StatementFacts.of(part.section(), part.rows(), null),
                part.rows(),
                said(part, anImport.choices()) != null);
        // The budget's transactions are listed only to find the account of a single-account file: not for warnings, and
        // not for each account of a large export.
        boolean worthARequest = parts.size() == 1 && !file.accountIsGiven();
        return new AccountRecognition(
                file,
                histories.stream()
                        .map(history -> headerTells(part) ? history : history.withoutLayout())
                        .map(history -> worthARequest ? history : history.withoutBudget())
                        .toList());
    }

    /**
     * Whether the header identifies an account. It does not for a format without columns, which is the same at every
     * bank, or where earlier files with this header named several accounts.
     */
    private boolean headerTells(FilePart part) {
        return parts.size() == 1
                && !part.isNamed()
                && !statement.layout().columns().isEmpty()
                && layouts.stream()
                        .allMatch(layout ->
                                layout.account() != null && layout.accounts().isEmpty());
    }

    /** The closest names choose first, and no account is suggested that another of the file's has. */
    private void suggestByName(Map<String, Destination> destinations) {
        Set<Account> free = new LinkedHashSet<>(names.open());
        destinations.values().forEach(destination -> free.remove(destination.account()));
        destinations.values().stream()
                .filter(Destination::isOpen)
                .sorted(comparing((Destination open) -> open.suggestion() == null)
                        .thenComparing(open -> -names.bestLikeness(open.part().name())))
                .toList()
                .forEach(open -> {
                    Account likeliest = Optional.ofNullable(open.suggestion())
                            .filter(free::contains)
                            .or(() -> names.nearest(open.part().name(), free))
                            .orElse(null);
                    free.remove(likeliest);
                    destinations.put(open.part().name(), open.suggesting(likeliest));
                });
    }

    private static @Nullable String said(FilePart part, Choices choices) {
        return choices.accounts().getOrDefault(part.name(), choices.account());
    }

    private static Optional<String> nameToCreate(String said, FilePart part) {
        Matcher create = CREATE.matcher(said);
        return create.matches()
                ? Optional.of(requireNonNullElse(create.group(1), part.name())).filter(name -> !name.isEmpty())
                : Optional.empty();
    }
}

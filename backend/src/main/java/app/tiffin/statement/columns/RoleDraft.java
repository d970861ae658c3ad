package app.tiffin.statement.columns;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Question;
import app.tiffin.statement.Role;
import app.tiffin.statement.resolve.Decision;
import app.tiffin.statement.resolve.Weighing;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.HeaderTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Roles as they are handed out, with the alternatives that the evidence could not rule out. */
final class RoleDraft {

    private record Alternative(
            Column column,
            Role role,
            @Nullable Column inPlaceOf,
            @Nullable Column codes) {}

    private final Table table;
    private final Role[] roles;
    private final List<Alternative> alternatives = new ArrayList<>();
    private final Map<String, String> corrections = new LinkedHashMap<>();
    private String doubt = "";

    RoleDraft(Table table) {
        this.table = table;
        roles = new Role[table.columns().size()];
        Arrays.fill(roles, Role.IGNORE);
    }

    Table table() {
        return table;
    }

    /** The columns that have no role yet and pass the test. */
    List<Column> free(Predicate<Column> test) {
        return table.columns().stream()
                .filter(column -> roles[column.index()] == Role.IGNORE && test.test(column))
                .toList();
    }

    Optional<Column> firstFree(Predicate<Column> test) {
        return free(test).stream().findFirst();
    }

    /** The leftmost free column of the highest rank; rank 0 rules a column out. */
    Optional<Column> best(ToIntFunction<Column> rank) {
        return free(column -> rank.applyAsInt(column) > 0).stream()
                .min(Comparator.comparingInt(column -> -rank.applyAsInt(column)));
    }

    void assign(Column column, Role role) {
        roles[column.index()] = role;
    }

    Optional<Column> with(Role role) {
        return table.columns().stream()
                .filter(column -> roles[column.index()] == role)
                .findFirst();
    }

    boolean has(Role... any) {
        return Arrays.stream(any).anyMatch(role -> with(role).isPresent());
    }

    /** Records that the column might have this role, in exchange with the column that holds it now. */
    void doubt(String question, Column column, Role role) {
        doubt = doubt.isEmpty() ? question : doubt;
        alternatives.add(new Alternative(column, role, with(role).orElse(null), null));
    }

    /** Records that the column might hold the amount, with its own column of currencies if it has one. */
    void doubtAmount(Column column, @Nullable Column codes) {
        doubt = doubt.isEmpty() ? "Which column holds the amount that your account was charged?" : doubt;
        alternatives.add(new Alternative(column, Role.AMOUNT, with(Role.AMOUNT).orElse(null), codes));
    }

    /** Records a finding by which the values overrule the headers, and with them any doubt about the amount. */
    void corrected(String name, String sentence) {
        corrections.put(name, sentence);
        alternatives.removeIf(alternative -> !alternative.column().heading().has(HeaderTerm.FEE));
        doubt = alternatives.isEmpty() ? "" : doubt;
    }

    boolean isCorrected() {
        return !corrections.isEmpty();
    }

    boolean hasDoubt() {
        return !alternatives.isEmpty();
    }

    Role roleOf(Column column) {
        return roles[column.index()];
    }

    Decision<Roles> decision() {
        Weighing<Roles> weighing = new Weighing<>(Answers.COLUMNS, Roles::answer);
        List<Roles> options = new ArrayList<>(List.of(new Roles(Arrays.asList(roles))));
        weighing.favour(
                options.get(0), Weighing.CLEAR, "headersAndValues", "The headers and the values suit these roles.");
        corrections.forEach((name, sentence) -> weighing.favour(options.get(0), Weighing.PROOF, name, sentence));
        for (Alternative alternative : alternatives) {
            Role[] changed = roles.clone();
            changed[alternative.column().index()] = alternative.role();
            if (alternative.inPlaceOf() != null) {
                changed[alternative.inPlaceOf().index()] =
                        roles[alternative.column().index()];
            }
            if (alternative.role() == Role.AMOUNT && (alternative.codes() != null || currencyChanges())) {
                with(Role.CURRENCY).ifPresent(column -> changed[column.index()] = Role.IGNORE);
            }
            if (alternative.codes() != null) {
                changed[alternative.codes().index()] = Role.CURRENCY;
            }
            Roles rival = new Roles(Arrays.asList(changed));
            options.add(rival);
            weighing.favour(
                    rival,
                    Weighing.HINT,
                    "rivalColumn",
                    "The role " + alternative.role().id() + " could also suit "
                            + alternative.column().title() + ".");
        }
        return weighing.decide(
                options,
                close -> new Question(
                        Answers.COLUMNS,
                        doubt,
                        close.stream().map(this::possibleAnswer).toList()));
    }

    private boolean currencyChanges() {
        return with(Role.CURRENCY).filter(column -> column.distinctValues() > 1).isPresent();
    }

    private Question.PossibleAnswer possibleAnswer(Roles option) {
        Set<Role> shown = EnumSet.of(Role.DATE, Role.AMOUNT, Role.OPPOSITE_AMOUNT, Role.DEBIT, Role.CREDIT, Role.FEE);
        List<Column> columns = table.columns().stream()
                .filter(column -> shown.contains(option.of(column.index())))
                .toList();
        String label = columns.stream()
                .map(column -> option.of(column.index()).label() + ": " + column.title())
                .collect(Collectors.joining(". "));
        List<String> examples = table.sample().stream()
                .limit(Decision.EXAMPLES)
                .map(line -> columns.stream()
                        .map(column -> line.text(column.index()))
                        .collect(Collectors.joining("  "))
                        .strip())
                .toList();
        return new Question.PossibleAnswer(option.answer(), label, examples);
    }
}

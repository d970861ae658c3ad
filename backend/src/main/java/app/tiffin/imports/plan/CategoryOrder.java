package app.tiffin.imports.plan;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Account;
import app.tiffin.budget.Category;
import app.tiffin.budget.RecurringItem;
import app.tiffin.category.Categorisation;
import app.tiffin.category.Categoriser;
import app.tiffin.category.Evidence;
import app.tiffin.category.Guess;
import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.match.transfer.PersonPayments;
import app.tiffin.memory.Rule;
import app.tiffin.statement.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The first that applies: the user's rule, a recurring item, a label that the user chose, then the categoriser's evidence. */
final class CategoryOrder {

    record Choice(@Nullable CategoryGuess category, List<CategoryGuess> suggestions) {}

    private final Map<Long, Category> assignable;
    private final FileLabels labels;
    private final Categoriser categoriser;
    private final PersonPayments personPayments;

    CategoryOrder(Snapshot snapshot, List<Account> accounts) {
        this.personPayments = new PersonPayments(accounts);
        this.assignable = snapshot.categories().stream().collect(toMap(Category::id, category -> category));
        this.labels = snapshot.labels();
        this.categoriser = new Categoriser(snapshot.categories(), snapshot.history());
    }

    Choice choose(Row row, String merchant, List<Rule> rules, @Nullable RecurringItem item) {
        return rules.stream()
                .flatMap(rule -> certain(rule.categoryId(), rule.asReason()).stream())
                .findFirst()
                .or(() -> item == null
                        ? Optional.empty()
                        : certain(item.categoryId(), "Your recurring item " + item.payee()))
                .or(() -> labels.chosenFor(row))
                .map(category -> new Choice(category, List.of()))
                .orElseGet(() -> byEvidence(row, merchant));
    }

    private Choice byEvidence(Row row, String merchant) {
        Categorisation verdict = categoriser.categorise(
                new Evidence(row.description(), merchant, labels.evidenceOf(row), row.merchantCode(), row.amount()));
        // Where a file names the other party apart, the purpose ("Gehalt", "rent for May") is in the notes.
        if (verdict.category() == null && row.notes() != null) {
            Categorisation byNotes = categoriser.categorise(new Evidence(row.notes(), null, null, null, row.amount()));
            verdict = byNotes.category() != null && verdict.agreesWith(byNotes) ? byNotes : verdict;
        }
        if (verdict.category() != null && wouldHide(row, verdict.category())) {
            verdict = new Categorisation(null, List.of(verdict.category()));
        }
        return new Choice(
                verdict.category() == null ? null : stored(verdict.category()),
                verdict.suggestions().stream().map(CategoryOrder::stored).toList());
    }

    /** A payment to another person reads like a transfer, but must not vanish from the totals on a guess. */
    private boolean wouldHide(Row row, Guess guess) {
        Category category = assignable.get(guess.id());
        return category != null
                && category.flags().excludedFromTotals()
                && personPayments.isOne(row.description())
                && !categoriser.hasHistory(row.description());
    }

    /** Empty also where the category has since been archived or deleted. */
    private Optional<CategoryGuess> certain(@Nullable Long categoryId, String reason) {
        return Optional.ofNullable(categoryId).map(assignable::get).map(found -> CategoryGuess.certain(found, reason));
    }

    private static CategoryGuess stored(Guess guess) {
        return new CategoryGuess(guess.id(), guess.name(), guess.confidence(), guess.reason());
    }
}

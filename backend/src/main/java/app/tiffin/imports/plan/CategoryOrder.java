package app.tiffin.imports.plan;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Account;
import app.tiffin.budget.Category;
import app.tiffin.budget.RecurringItem;
import app.tiffin.category.Categorisation;
import app.tiffin.category.Categoriser;
import app.tiffin.category.Evidence;
import app.tiffin.category.FeeClause;
import app.tiffin.category.Guess;
import app.tiffin.category.Label;
import app.tiffin.category.TransferCategory;
import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.SplitPart;
import app.tiffin.match.transfer.OwnMoves;
import app.tiffin.memory.Rule;
import app.tiffin.statement.Row;
import app.tiffin.statement.RowPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first that applies: the user's rule, a recurring item, a label that the user chose, a move of their own money,
 * then the categoriser's evidence.
 */
final class CategoryOrder {

    record Choice(@Nullable CategoryGuess category, List<CategoryGuess> suggestions, List<SplitPart> parts) {

        static Choice of(@Nullable CategoryGuess category) {
            return new Choice(category, List.of(), List.of());
        }
    }

    private static final double SURELY_A_MOVE = 0.95;
    private static final double LIKELY_A_MOVE = 0.8;
    private static final Label FEES = new Label("Bank Fees", null, false);
    private static final Label TAXES = new Label("Taxes", null, false);

    private final Map<Long, Category> assignable;
    private final Optional<Category> forTransfers;
    private final FileLabels labels;
    private final Categoriser categoriser;

    private final OwnMoves ownMoves;

    CategoryOrder(Snapshot snapshot, List<Account> accounts, List<Row> rows) {

        this.ownMoves = new OwnMoves(accounts, snapshot.owner(), rows);
        this.assignable = snapshot.categories().stream().collect(toMap(Category::id, category -> category));
        this.forTransfers = TransferCategory.among(snapshot.categories());
        this.labels = snapshot.labels();
        this.categoriser = new Categoriser(snapshot.categories(), snapshot.history());
    }

    Choice choose(Row row, @Nullable Account account, String merchant, List<Rule> rules, @Nullable RecurringItem item) {
        Choice own = rules.stream()
                .flatMap(rule -> certain(rule.categoryId(), rule.asReason()).stream())
                .findFirst()
                .or(() -> item == null
                        ? Optional.empty()
                        : certain(item.categoryId(), "Your recurring item " + item.payee()))
                .or(() -> labels.chosenFor(row))
                .map(Choice::of)
                .orElseGet(() -> guess(row, account, merchant));
        return row.parts().isEmpty() ? own : withParts(row, own);
    }

    Optional<String> payeeFor(String description) {
        return categoriser.payeeFor(description);
    }

    /** A fee that has the row's category anyway is not worth a split, and a row that is all fee needs none. */
    private Choice withParts(Row row, Choice own) {
        List<SplitPart> parts = new ArrayList<>();
        for (RowPart part : row.parts()) {
            CategoryGuess category = categoryOf(part, row, own);
            boolean charge = part.kind() == RowPart.PartKind.FEE || part.kind() == RowPart.PartKind.TAX;
            if (!charge
                    || category == null
                    || own.category() == null
                    || !category.id().equals(own.category().id())) {
                parts.add(new SplitPart(part.amount(), category, charge ? null : part.notes()));
            }
        }
        if (SplitPart.sum(parts).compareTo(row.amount()) != 0) {
            return new Choice(own.category(), own.suggestions(), parts);
        }
        boolean usersWord = own.category() != null && own.category().comesFromUser();
        return parts.size() > 1
                ? new Choice(SplitPart.largestCategory(parts), List.of(), parts)
                : usersWord ? own : Choice.of(parts.get(0).category());
    }

    private @Nullable CategoryGuess categoryOf(RowPart part, Row row, Choice own) {
        return switch (part.kind()) {
            case LABELLED -> labels.chosenFor(row.of(part)).orElse(null);
            case FEE -> labels.nearestTo(FEES, "The file gives it as a fee");
            case TAX -> labels.nearestTo(TAXES, "The file gives it as a tax");
            // The payment is spending where it leaves the bank, and must not count again in the loan.
            case PRINCIPAL, INTEREST, ESCROW -> own.category();
        };
    }

    private Choice guess(Row row, @Nullable Account account, String merchant) {
        Categorisation verdict = byEvidence(row, merchant);
        Guess best = verdict.category();
        Optional<String> reason = ownMoves.reasonFor(row, account);
        if (reason.isPresent() && (best == null || !categoriser.hasHistory(row.description()))) {
            return Choice.of(asMove(SURELY_A_MOVE, reason.get()));
        }
        List<CategoryGuess> suggestions =
                verdict.suggestions().stream().map(CategoryOrder::stored).toList();
        CategoryGuess category = best != null
                ? stored(best)
                : ownMoves.likelyReasonFor(row, account)
                        .map(why -> asMove(LIKELY_A_MOVE, why))
                        .orElse(null);
        if (category == null) {
            return new Choice(null, suggestions, List.of());
        }
        List<CategoryGuess> others = suggestions.stream()
                .filter(other -> !other.id().equals(category.id()))
                .toList();
        return labels.leavesUncategorised(row) || (best != null && wouldHide(row, account, best))
                ? new Choice(
                        null,
                        Stream.concat(Stream.of(category), others.stream()).toList(),
                        List.of())
                : new Choice(category, others, List.of());
    }

    private Categorisation byEvidence(Row row, String merchant) {
        Categorisation verdict = categoriser.categorise(new Evidence(
                FeeClause.removedFrom(row.description(), row.amount()),
                merchant,
                labels.evidenceOf(row),
                row.merchantCode(),
                row.amount()));
        // Where a file names the other party apart, the purpose ("Gehalt", "rent for May") is in the notes.
        if (verdict.category() == null && row.notes() != null) {
            Categorisation byNotes = categoriser.categorise(
                    new Evidence(FeeClause.removedFrom(row.notes(), row.amount()), null, null, null, row.amount()));
            return byNotes.category() != null && verdict.agreesWith(byNotes) ? byNotes : verdict;
        }
        return verdict;
    }

    private boolean wouldHide(Row row, @Nullable Account account, Guess guess) {
        Category category = assignable.get(guess.id());
        return category != null
                && category.flags().excludedFromTotals()
                && ownMoves.isWithAnother(row, account)
                && !categoriser.hasHistory(row.description());
    }

    private @Nullable CategoryGuess asMove(double confidence, String reason) {
        return forTransfers
                .map(category -> new CategoryGuess(category.id(), category.name(), confidence, reason))
                .orElse(null);
    }

    /** Empty also where the category has since been archived or deleted. */
    private Optional<CategoryGuess> certain(@Nullable Long categoryId, String reason) {
        return Optional.ofNullable(categoryId).map(assignable::get).map(found -> CategoryGuess.certain(found, reason));
    }

    private static CategoryGuess stored(Guess guess) {
        return new CategoryGuess(guess.id(), guess.name(), guess.confidence(), guess.reason());
    }
}

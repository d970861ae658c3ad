package app.tiffin.category;

import app.tiffin.budget.Category;
import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.knowledge.MerchantKinds;
import app.tiffin.category.learning.KnownMerchant;
import app.tiffin.category.learning.TransactionTraits;
import app.tiffin.category.payee.DescriptorWords;
import app.tiffin.storage.Latest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses categories for the rows of one import. It remembers what it has worked out, so it is for one thread. */
public final class Categoriser {

    /** More than this coming in from a shop or a hospital is more likely pay than a refund. */
    private static final BigDecimal LARGE_REFUND = BigDecimal.valueOf(500);

    private static final double TRUST_IN_LARGE_REFUND = 0.2;
    private static final double TRUST_IN_BROAD_LABEL = 0.1;

    /** All that a merchant's kinds depend on. */
    private record KindsKey(
            DescriptorWords described,
            DescriptorWords named,
            @Nullable String code,
            boolean moneyIn) {
        MerchantKinds kinds() {
            return MerchantKinds.of(List.of(described, named), code, moneyIn);
        }
    }

    private final ByWording<ParsedText> texts = ParsedText.byWording();
    private final Map<KindsKey, MerchantKinds> knownKinds = Latest.keeping(ByWording.MOST_REMEMBERED);
    private final History history;
    private final BudgetCategories budgetCategories;
    private final LabelMatcher labels;
    private final SimilarMerchants similarMerchants;
    private final KindOfMerchant kindOfMerchant;

    public Categoriser(List<Category> categories, History history) {
        this.history = history;
        this.budgetCategories = new BudgetCategories(categories);
        this.labels = new LabelMatcher(budgetCategories);
        this.similarMerchants = new SimilarMerchants(history, budgetCategories);
        this.kindOfMerchant = new KindOfMerchant(budgetCategories, history.habits());
    }

    public Categorisation categorise(Evidence evidence) {
        boolean moneyIn = evidence.amount().signum() > 0;
        ParsedText described = texts.read(evidence.description());
        String payee = evidence.name();
        String name = payee == null || payee.isBlank() || payee.equals(described.displayName())
                ? evidence.description()
                : payee;
        ParsedText named = texts.read(name);
        MerchantKinds kinds = knownKinds.computeIfAbsent(
                new KindsKey(described.wording(), named.wording(), evidence.merchantCode(), moneyIn), KindsKey::kinds);
        List<String> likeliestFirst = described.name().isDistinctive()
                ? List.of(evidence.description(), name)
                : List.of(name, evidence.description());
        double trust = evidence.amount().compareTo(LARGE_REFUND) > 0 ? TRUST_IN_LARGE_REFUND : 1;
        return new CategoryScores(budgetCategories.byId())
                .weigh(() -> sameMerchant(likeliestFirst, evidence.amount()))
                .weigh(() -> label(evidence.label(), kinds.likeliest(), moneyIn))
                .weigh(() -> similarMerchants.opinion(named.name(), kinds.likeliest(), moneyIn))
                .weigh(() -> kindOfMerchant.opinion(kinds, moneyIn, trust))
                .weigh(() -> kindOfMerchant.ofUnknown(moneyIn))
                .verdict();
    }

    /** Whether the user has filed rows of this merchant before. */
    public boolean hasHistory(String description) {
        return history.merchant(texts.read(description).name().key()) != null;
    }

    /** The name that the budget already uses for this merchant, where that is more than a bank's raw text. */
    public Optional<String> payeeFor(String description) {
        return history.payeeFor(texts.read(description).name().key());
    }

    private Opinion sameMerchant(List<String> candidates, BigDecimal amount) {
        for (String text : candidates) {
            ParsedText parsed = texts.read(text);
            KnownMerchant merchant = history.merchant(parsed.name().key());
            if (merchant != null) {
                TransactionTraits row = TransactionTraits.of(ParsedText.textHash(text), parsed.wordsHash(), amount);
                return SameMerchant.opinion(merchant, row, parsed.name().isDistinctive(), budgetCategories);
            }
        }
        return Opinion.NONE;
    }

    private Opinion label(@Nullable Label label, @Nullable Concept merchant, boolean moneyIn) {
        if (label == null) {
            return Opinion.NONE;
        }
        return labels.match(label)
                .filter(match -> budgetCategories.allows(match.category().id(), moneyIn))
                .map(match -> new Opinion(
                        Map.of(
                                match.category().id(),
                                match.confidence() * (isTooBroad(match, merchant) ? TRUST_IN_BROAD_LABEL : 1)),
                        id -> "The file calls it \"" + label.name() + "\""))
                .orElse(Opinion.NONE);
    }

    /**
     * Whether the file's label is broader than one of the user's categories: a bank's "Food & Drink" at a coffee shop,
     * where the user has a category for coffee.
     */
    private boolean isTooBroad(LabelMatcher.LabelMatch match, @Nullable Concept merchant) {
        return merchant != null
                && match.meant().stream().anyMatch(merchant::isKindOf)
                && budgetCategories.hasOwnCategory(merchant);
    }
}

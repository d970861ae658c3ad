package app.tiffin.category;

import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.knowledge.MerchantKinds;
import app.tiffin.category.learning.CategoriesByKind;
import app.tiffin.category.learning.KnownMerchant;
import app.tiffin.category.learning.NameIndex;
import app.tiffin.category.learning.Precedent;
import app.tiffin.category.learning.TransactionTraits;
import app.tiffin.category.lists.LookupKey;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a budget's transactions teach about its merchants. Immutable, and so safe to share between threads. */
public final class History {

    private final Map<String, KnownMerchant> byKey = new HashMap<>();
    private final Map<String, String> payeeByKey = new HashMap<>();
    private final List<KnownMerchant> merchants = new ArrayList<>();
    private final NameIndex index;
    private final CategoriesByKind habits;

    private History(Map<String, MerchantRows> drafts) {
        List<String> names = new ArrayList<>();
        drafts.forEach((key, draft) -> {
            Optional<String> payee = draft.distinctive ? draft.payees.chosen(draft.cleaned) : Optional.empty();
            payee.ifPresent(name -> payeeByKey.put(key, name));
            if (!draft.precedents.isEmpty()) {
                KnownMerchant merchant = KnownMerchant.of(payee.orElse(draft.cleaned), draft.concept, draft.precedents);
                merchants.add(merchant);
                names.add(draft.words);
                byKey.put(key, merchant);
                // Another bank may write the merchant as the user does.
                payee.filter(name -> !name.equals(draft.cleaned))
                        .ifPresent(name -> byKey.putIfAbsent(Payees.key(name), merchant));
            }
        });
        index = new NameIndex(names);
        habits = new CategoriesByKind(merchants);
    }

    public static Builder builder(LocalDate today) {
        return new Builder(today);
    }

    /** The name that the budget already uses for this merchant, where that is more than a bank's raw text. */
    public Optional<String> payeeFor(String description) {
        return payeeByKey.isEmpty() ? Optional.empty() : Optional.ofNullable(payeeByKey.get(Payees.key(description)));
    }

    @Nullable
    KnownMerchant merchant(String key) {
        return byKey.get(key);
    }

    KnownMerchant merchant(NameIndex.Neighbour match) {
        return merchants.get(match.position());
    }

    NameIndex index() {
        return index;
    }

    CategoriesByKind habits() {
        return habits;
    }

    /** Takes examples one at a time and in any order. */
    public static final class Builder {

        private final LocalDate today;
        private final Map<String, MerchantRows> drafts = new TreeMap<>();

        private Builder(LocalDate today) {
            this.today = today;
        }

        public Builder add(Example example) {
            ParsedText reading = merchantText(example);
            if (reading.name().key().isEmpty()) {
                return this;
            }
            int age = (int) Math.max(0, ChronoUnit.DAYS.between(example.date(), today));
            TransactionTraits traits = TransactionTraits.of(reading.textHash(), reading.wordsHash(), example.amount());
            MerchantRows draft =
                    drafts.computeIfAbsent(reading.name().key(), key -> new MerchantRows(reading, traits.moneyIn()));
            draft.payees.add(example, age);
            Long categoryId = example.categoryId();
            if (categoryId != null) {
                draft.precedents.add(new Precedent(categoryId, age, traits));
            }
            return this;
        }

        /**
         * The bank's text, unless the payee appears in it after the part that was taken for the name. That part is then
         * the bank's boilerplate, and using it would merge all the bank's rows into one merchant.
         */
        private static ParsedText merchantText(Example example) {
            ParsedText described =
                    ParsedText.of(example.description().isBlank() ? example.payee() : example.description());
            String payee = LookupKey.of(example.payee());
            String name = LookupKey.of(described.descriptor().displayName());
            String text = LookupKey.of(example.description());
            boolean standsFurtherOn = !payee.isEmpty()
                    && text.startsWith(name)
                    && text.indexOf(payee) >= name.length()
                    && MerchantKinds.of(described.wording(), false).likeliest() == null;
            return standsFurtherOn ? ParsedText.of(example.payee()) : described;
        }

        public History build() {
            return new History(drafts);
        }
    }

    private static final class MerchantRows {

        private final String cleaned;
        private final String words;
        private final boolean distinctive;
        private final @Nullable Concept concept;
        private final PayeeNames payees = new PayeeNames();
        private final List<Precedent> precedents = new ArrayList<>(1);

        MerchantRows(ParsedText reading, boolean moneyIn) {
            cleaned = reading.descriptor().displayName();
            words = String.join(" ", reading.name().words());
            distinctive = reading.name().isDistinctive();
            concept = MerchantKinds.of(reading.wording(), moneyIn).likeliest();
        }
    }
}

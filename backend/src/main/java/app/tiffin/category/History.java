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

    private History(Map<String, MerchantRows> rowsByKey) {
        List<String> names = new ArrayList<>();
        rowsByKey.forEach((key, rows) -> {
            Optional<String> payee = rows.distinctive ? rows.payees.chosen(rows.cleaned) : Optional.empty();
            payee.ifPresent(name -> payeeByKey.put(key, name));
            if (!rows.precedents.isEmpty()) {
                KnownMerchant merchant = KnownMerchant.of(payee.orElse(rows.cleaned), rows.concept, rows.precedents);
                merchants.add(merchant);
                names.add(rows.words);
                byKey.put(key, merchant);
                // Another bank may write the merchant as the user does.
                payee.filter(name -> !name.equals(rows.cleaned))
                        .ifPresent(name -> byKey.putIfAbsent(Payees.key(name), merchant));
            }
        });
        index = new NameIndex(names);
        habits = new CategoriesByKind(merchants);
    }

    public static Builder builder(LocalDate today) {
        return new Builder(today);
    }

    Optional<String> payeeFor(String key) {
        return Optional.ofNullable(payeeByKey.get(key));
    }

    @Nullable
    KnownMerchant merchant(String key) {
        return byKey.get(key);
    }

    KnownMerchant merchant(NameIndex.Neighbour neighbour) {
        return merchants.get(neighbour.position());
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
        private final ByWording<ParsedText> texts = ParsedText.byWording();
        private final Map<String, MerchantRows> rowsByKey = new TreeMap<>();

        private Builder(LocalDate today) {
            this.today = today;
        }

        public Builder add(Example example) {
            String text = merchantText(example);
            ParsedText parsed = texts.read(text);
            if (parsed.name().key().isEmpty()) {
                return this;
            }
            int age = (int) Math.max(0, ChronoUnit.DAYS.between(example.date(), today));
            TransactionTraits traits =
                    TransactionTraits.of(ParsedText.textHash(text), parsed.wordsHash(), example.amount());
            MerchantRows rows =
                    rowsByKey.computeIfAbsent(parsed.name().key(), key -> new MerchantRows(parsed, traits.moneyIn()));
            rows.payees.add(example, age);
            Long categoryId = example.categoryId();
            if (categoryId != null) {
                rows.precedents.add(new Precedent(categoryId, age, traits));
            }
            return this;
        }

        /**
         * The bank's text, unless the payee appears in it after the part that was taken for the name. That part is then
         * the bank's boilerplate, and using it would merge all the bank's rows into one merchant.
         */
        private String merchantText(Example example) {
            String description = example.description().isBlank() ? example.payee() : example.description();
            ParsedText described = texts.read(description);
            String payee = LookupKey.of(example.payee());
            String name = LookupKey.of(described.displayName());
            String text = LookupKey.of(example.description());
            boolean standsFurtherOn = !payee.isEmpty()
                    && text.startsWith(name)
                    && text.indexOf(payee) >= name.length()
                    && MerchantKinds.of(described.wording(), false).likeliest() == null;
            return standsFurtherOn ? example.payee() : description;
        }

        public History build() {
            return new History(rowsByKey);
        }
    }

    private static final class MerchantRows {

        private final String cleaned;
        private final String words;
        private final boolean distinctive;
        private final @Nullable Concept concept;
        private final PayeeNames payees = new PayeeNames();
        private final List<Precedent> precedents = new ArrayList<>(1);

        MerchantRows(ParsedText parsed, boolean moneyIn) {
            cleaned = parsed.displayName();
            words = String.join(" ", parsed.name().words());
            distinctive = parsed.name().isDistinctive();
            concept = MerchantKinds.of(parsed.wording(), moneyIn).likeliest();
        }
    }
}

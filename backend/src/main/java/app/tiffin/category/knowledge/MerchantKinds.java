package app.tiffin.category.knowledge;

import app.tiffin.category.payee.DescriptorWords;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What kinds of merchant a row may be from, by its brand, its trade words and its merchant code.
 *
 * @param all likeliest first; their likelihoods add up to less than 1
 */
public record MerchantKinds(List<LikelyKind> all) {

    public record LikelyKind(Concept concept, double likelihood, String reason) {}

    private record KindOdds(double odds, String reason) {

        KindOdds plus(KindOdds other) {
            return new KindOdds(odds + other.odds, odds >= other.odds ? reason : other.reason);
        }

        KindOdds stronger(KindOdds other) {
            return odds >= other.odds ? this : other;
        }
    }

    private static final double ODDS_OF_A_CODE = 80;
    private static final double CREDIBLE_ODDS = 2.5;
    private static final double TELLING_ODDS = 5;
    private static final double ODDS_OF_A_PUB_SIGN = 15;

    /** A fee that names no school, club or other purpose is the bank's. */
    private static final double ODDS_OF_A_BARE_FEE = 10;

    /** In "University Book Store" the last trade is the merchant's. */
    private static final double EARLIER_TRADE = 0.3;

    public static MerchantKinds of(DescriptorWords wording, boolean moneyIn) {
        return of(List.of(wording), null, moneyIn);
    }

    public static MerchantKinds of(List<DescriptorWords> wordings, @Nullable String merchantCode, boolean moneyIn) {
        Map<Concept, KindOdds> oddsByKind = new LinkedHashMap<>();
        // Two texts of one row mostly repeat each other, so their clues do not add up.
        wordings.stream()
                .distinct()
                .forEach(wording -> weigh(wording, moneyIn)
                        .forEach((concept, found) -> oddsByKind.merge(concept, found, KindOdds::stronger)));
        Concept coded = merchantCode == null ? null : MerchantCodes.conceptOf(merchantCode);
        if (coded != null) {
            oddsByKind.merge(
                    coded,
                    new KindOdds(ODDS_OF_A_CODE, "Its merchant code stands for " + coded.phrase()),
                    KindOdds::plus);
        }
        preferPurpose(oddsByKind);
        List.copyOf(oddsByKind.keySet()).forEach(concept -> yieldToFinerKind(concept, oddsByKind));
        double total =
                1 + oddsByKind.values().stream().mapToDouble(KindOdds::odds).sum();
        return new MerchantKinds(oddsByKind.entrySet().stream()
                .map(found -> new LikelyKind(found.getKey(), found.getValue().odds / total, found.getValue().reason))
                .sorted(Comparator.comparingDouble(LikelyKind::likelihood).reversed())
                .toList());
    }

    /** The kind that is likelier than not, if there is one. */
    public @Nullable Concept likeliest() {
        return all.isEmpty() || all.get(0).likelihood <= 0.5 ? null : all.get(0).concept;
    }

    private static Map<Concept, KindOdds> weigh(DescriptorWords wording, boolean moneyIn) {
        Map<Concept, KindOdds> oddsByKind = new LinkedHashMap<>();
        List<Clue> clues = Clues.in(wording);
        boolean tradeFollows = false;
        for (int at = clues.size() - 1; at >= 0; at--) {
            Clue clue = clues.get(at);
            List<Concept> possible = clue.term().concepts().stream()
                    .filter(concept -> concept.flow().allows(moneyIn))
                    .toList();
            if (possible.isEmpty() || clue.odds() == 0) {
                continue;
            }
            double odds =
                    clue.odds() / possible.size() * (tradeFollows && clue.isTradeWordInName() ? EARLIER_TRADE : 1);
            possible.forEach(
                    concept -> oddsByKind.merge(concept, new KindOdds(odds, clue.reason(concept)), KindOdds::plus));
            tradeFollows |= clue.isTradeWordInName();
        }
        if (oddsByKind.values().stream().allMatch(found -> found.odds < TELLING_ODDS)
                && PubSigns.names(wording.words().subList(wording.nameStart(), wording.nameEnd()))) {
            oddsByKind.merge(
                    Concept.named("bars"), new KindOdds(ODDS_OF_A_PUB_SIGN, "It is named like a pub"), KindOdds::plus);
        }
        return oddsByKind;
    }

    /** Prefers a payment's purpose to its method: rent sent by Zelle is rent, and the fee for a transfer is a fee. */
    private static void preferPurpose(Map<Concept, KindOdds> oddsByKind) {
        Concept fees = Concept.named("fees");
        boolean hasPurpose = oddsByKind.entrySet().stream()
                .anyMatch(found ->
                        found.getValue().odds >= TELLING_ODDS && found.getKey().flow() != Concept.Flow.EITHER);
        if (hasPurpose) {
            oddsByKind.remove(Concept.named("transfer"));
        }
        KindOdds fee = oddsByKind.get(fees);
        if (fee != null && (!hasPurpose || fee.odds >= TELLING_ODDS)) {
            oddsByKind.keySet().removeIf(concept -> concept.flow() == Concept.Flow.EITHER);
            oddsByKind.put(fees, new KindOdds(Math.max(fee.odds, ODDS_OF_A_BARE_FEE), fee.reason));
        }
    }

    /**
     * Counts a broad merchant code, such as restaurants, as support for a narrower kind in the name, such as coffee.
     */
    private static void yieldToFinerKind(Concept concept, Map<Concept, KindOdds> oddsByKind) {
        oddsByKind.entrySet().stream()
                .filter(found ->
                        found.getValue().odds >= CREDIBLE_ODDS && found.getKey().isKindOf(concept))
                .max(Comparator.comparingDouble(found -> found.getValue().odds))
                .map(Map.Entry::getKey)
                .ifPresent(finer -> {
                    KindOdds broad = Objects.requireNonNull(oddsByKind.remove(concept));
                    oddsByKind.computeIfPresent(finer, (same, own) -> new KindOdds(own.odds + broad.odds, own.reason));
                });
    }
}

package app.tiffin.match.transfer;

import app.tiffin.budget.Account;
import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.knowledge.MerchantKinds;
import app.tiffin.category.payee.Descriptor;
import app.tiffin.category.payee.DescriptorWords;
import app.tiffin.match.transfer.LegText.TransferWordKind;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What the user's accounts make possible beyond two opposite amounts, so that a search need keep no more than that. */
public final class PossibleMoves {

    private final OwnAccounts own;
    private final boolean anyWallet;
    private final boolean severalCurrencies;

    public PossibleMoves(List<Account> accounts) {
        own = new OwnAccounts(accounts, List.of());
        anyWallet = accounts.stream().anyMatch(account -> own.isWallet(account.ref()));
        severalCurrencies = accounts.stream()
                        .filter(Account::acceptsRows)
                        .map(Account::currency)
                        .distinct()
                        .count()
                > 1;
    }

    /** The amounts that the other leg could have in the same currency. A wallet's purchase has that of its funding. */
    public Stream<BigDecimal> otherAmounts(BigDecimal amount) {
        BigDecimal plain = amount.stripTrailingZeros();
        return anyWallet ? Stream.of(plain.negate(), plain) : Stream.of(plain.negate());
    }

    /** Whether a leg with this text could pair with one in another currency. */
    public boolean mayConvert(String text) {
        if (!severalCurrencies) {
            return false;
        }
        LegText read = LegText.of(text);
        return read.has(TransferWordKind.TRANSFER)
                || read.has(TransferWordKind.CONVERSION)
                || read.has(TransferWordKind.PROVIDER)
                || read.has(TransferWordKind.DIRECTION);
    }

    /** A loan that lists its interest counts that as spending, and so its payments are moves. */
    public static boolean isInterest(String text, BigDecimal amount) {
        return amount.signum() < 0
                && Objects.equals(
                        Concept.named("interest-paid"),
                        MerchantKinds.of(DescriptorWords.of(Descriptor.of(text)), false)
                                .likeliest());
    }
}

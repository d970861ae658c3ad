package app.tiffin.match.transfer;

import app.tiffin.budget.Account;
import app.tiffin.match.transfer.LegText.TransferWordKind;
import java.util.List;

/** Tells a payment to or from another person from a transfer, which banks word alike. */
public final class PersonPayments {

    private final OwnAccounts accounts;

    public PersonPayments(List<Account> accounts) {
        this.accounts = new OwnAccounts(accounts, List.of());
    }

    public boolean isOne(String description) {
        LegText text = LegText.of(description);
        boolean namesSomeone = text.pointsAtName() && !text.names().stream().allMatch(accounts::haveWord);
        return (text.has(TransferWordKind.PERSON) || namesSomeone)
                && !text.has(TransferWordKind.CARD_PAYMENT)
                && accounts.namedIn(text.words()).isEmpty();
    }
}

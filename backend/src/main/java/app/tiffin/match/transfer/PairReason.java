package app.tiffin.match.transfer;

import java.util.Collections;

/** What makes two opposite amounts more than a coincidence. Strongest first. */
public enum PairReason {
    SHARED_REFERENCE("Both show the same reference"),
    NAMES_ACCOUNT("One names the other's account"),
    SHARED_NAME("Both show the same name"),
    FILED("You file both as transfers"),
    FUNDS_WALLET("It funds your wallet"),
    LOAN_PAYMENT("It reads as a payment to your loan"),
    CARD_PAYMENT("It reads as a payment to your card or loan"),
    WORDING("It reads as a transfer"),
    /** The other leg shows a name, which may be the holder's own. */
    NAMES_ACCOUNT_ONLY("One names the other's account"),
    MENTIONS_ACCOUNT("One names the other's bank or account"),
    INVESTMENT("It moves money to or from your investments"),
    /** Holds for any two legs that nothing speaks against; {@link TransferHabits} then keeps those that recur. */
    HABIT("These two keep appearing together"),
    /** Of a wallet's purchase, and the same amount on the card that paid for it. */
    FUNDS_PURCHASE("The card or bank paid for it through your wallet"),
    STATES_AMOUNT("One states the other's amount"),
    SAME_WORDING("Both have the same day and the same text");

    private final String sentence;

    PairReason(String sentence) {
        this.sentence = sentence;
    }

    public String sentence() {
        return sentence;
    }

    boolean holds(LegClues out, LegClues in) {
        boolean holds = switch (this) {
            case SHARED_REFERENCE -> !Collections.disjoint(out.references, in.references);
            case NAMES_ACCOUNT -> (names(out, in) && !in.namesSomeone) || (names(in, out) && !out.namesSomeone);
            case SHARED_NAME -> shareName(out, in);
            case FILED -> out.filedAsTransfer && in.filedAsTransfer && !paysPerson(out, in);
            case CARD_PAYMENT -> paysCard(out, in) && !paysPerson(out, in);
            case WORDING -> readsAsTransfer(out, in) && !paysPerson(out, in);
            case NAMES_ACCOUNT_ONLY -> names(out, in) || names(in, out);
            case MENTIONS_ACCOUNT -> mentions(out, in) || mentions(in, out);
            case INVESTMENT ->
                (in.invested ? in.filedAsTransfer : out.invested && out.filedAsTransfer) && !paysPerson(out, in);
            case HABIT -> !paysPerson(out, in);
            case FUNDS_WALLET -> funds(out, in) || funds(in, out);
            case LOAN_PAYMENT -> in.onLoan && !in.isTrade && out.repaysLoan;
            case FUNDS_PURCHASE, STATES_AMOUNT, SAME_WORDING -> false;
        };
        // A card shows a wallet's funding as a purchase, and a bank a loan's payment as a bill.
        boolean mayLookLikeTrade = this == FUNDS_WALLET || this == LOAN_PAYMENT;
        return holds
                && (mayLookLikeTrade || (!out.isTrade && !in.isTrade))
                && !out.account.equals(in.account)
                && !pointsElsewhere(out, in);
    }

    private static boolean names(LegClues leg, LegClues other) {
        return leg.namedAccounts.contains(other.account) && !(other.viaPersonService && other.namesSomeone);
    }

    private static boolean mentions(LegClues leg, LegClues other) {
        return leg.mentionedAccounts.contains(other.account)
                && (!other.namesSomeone || other.filedAsTransfer)
                && !other.viaPersonService;
    }

    private static boolean funds(LegClues leg, LegClues inWallet) {
        return leg.wallets.contains(inWallet.account)
                && (inWallet.filedAsTransfer || (!inWallet.namesSomeone && !inWallet.isTrade));
    }

    /** All the names of one leg must be in the other, since many texts share just a town or a first name. */
    private static boolean shareName(LegClues out, LegClues in) {
        return !out.names.isEmpty()
                && !in.names.isEmpty()
                && (out.namesSomeone || in.namesSomeone)
                && (out.names.containsAll(in.names) || in.names.containsAll(out.names));
    }

    private static boolean paysPerson(LegClues out, LegClues in) {
        return out.viaPersonService || in.viaPersonService;
    }

    private static boolean paysCard(LegClues out, LegClues in) {
        return (in.onCardOrLoan || in.saysCardPayment)
                && (out.saysPayment || in.saysPayment)
                && (!out.namesSomeone || out.saysCardPayment)
                && (!in.namesSomeone || in.saysPayment);
    }

    /** The receiving bank often shows the sender, who is the holder. A name on the way out is another person's. */
    private static boolean readsAsTransfer(LegClues out, LegClues in) {
        return (out.saysTransfer || in.saysTransfer || out.filedAsTransfer || in.filedAsTransfer)
                && !out.namesSomeone
                && !out.saysCardPayment
                && (!in.namesSomeone || (out.saysTransfer && in.saysTransfer));
    }

    /** Whether a leg names another account than the other leg's, as "to Savings" does when paired with a card. */
    private static boolean pointsElsewhere(LegClues out, LegClues in) {
        boolean eitherNamesOther = out.namedAccounts.contains(in.account) || in.namedAccounts.contains(out.account);
        return !eitherNamesOther && !(out.namedAccounts.isEmpty() && in.namedAccounts.isEmpty());
    }
}

package app.tiffin.match.transfer;

import java.util.Collections;

/** What makes two opposite amounts more than a coincidence. Strongest first. */
public enum PairReason {
    SHARED_REFERENCE("Both show the same reference"),
    NAMES_ACCOUNT("One names the other's account"),
    SHARED_NAME("Both show the same name"),
    FILED("You file both as transfers"),
    CARD_PAYMENT("It reads as a payment to your card or loan"),
    WORDING("It reads as a transfer"),
    /** The other leg shows a name, which may be the holder's own. */
    NAMES_ACCOUNT_ONLY("One names the other's account"),
    /** Holds for any two legs that nothing speaks against; {@link TransferHabits} then keeps those that recur. */
    HABIT("These two keep appearing together");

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
            case HABIT -> !paysPerson(out, in);
        };
        return holds && !out.account.equals(in.account) && !pointsElsewhere(out, in);
    }

    private static boolean names(LegClues leg, LegClues other) {
        return leg.namedAccounts.contains(other.account) && !(other.viaPersonService && other.namesSomeone);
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

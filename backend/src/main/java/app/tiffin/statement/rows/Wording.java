package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.value.Cue;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What the text of a file's rows says about their direction: pay and refunds come in, purchases go out. */
final class Wording {

    private static final int SAMPLE = 300;
    private static final int MOST_POINTS = 4;
    private static final List<Role> TELLING = List.of(
            Role.COUNTERPARTY, Role.PAYEE, Role.DESCRIPTION, Role.DETAILS, Role.TYPE, Role.DIRECTION, Role.CATEGORY);

    private int agreeing;
    private int opposing;
    private boolean hasCardPayment;

    Wording(List<Booking> bookings, Roles roles) {
        for (Booking booking : bookings.subList(0, Math.min(bookings.size(), SAMPLE))) {
            Set<Cue> cues = EnumSet.noneOf(Cue.class);
            TELLING.forEach(
                    role -> cues.addAll(cuesIn(roles.text(booking.entry().line(), role))));
            int weight = inward(cues) * booking.amount().signum();
            agreeing += Math.max(weight, 0);
            opposing += Math.max(-weight, 0);
            hasCardPayment |= cues.contains(Cue.CARD_PAYMENT);
        }
    }

    /** Above zero if the words mostly agree with the signs as written, below if they mostly oppose them. */
    int points() {
        int lead = agreeing - opposing;
        return Math.abs(lead) * 2 < agreeing + opposing
                ? 0
                : Integer.signum(lead) * Math.min(Math.abs(lead) + 1, MOST_POINTS);
    }

    boolean isDivided() {
        return agreeing > 0 && opposing > 0;
    }

    boolean hasCardPayment() {
        return hasCardPayment;
    }

    private static Set<Cue> cuesIn(String text) {
        Set<Cue> cues = EnumSet.noneOf(Cue.class);
        cues.addAll(Cue.within(text));
        if (!Cue.of(text.substring(text.lastIndexOf(' ') + 1)).contains(Cue.CREDIT)) {
            cues.remove(Cue.CREDIT);
        }
        return cues;
    }

    private static int inward(Set<Cue> cues) {
        if (cues.contains(Cue.CARD_PAYMENT)) {
            return 2;
        }
        if (cues.contains(Cue.REFUND) || cues.contains(Cue.CREDIT)) {
            return 1;
        }
        return (cues.contains(Cue.EARNING) ? 1 : 0) - (cues.contains(Cue.SPENDING) ? 1 : 0);
    }
}

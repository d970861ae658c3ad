package app.tiffin.statement.resolve;

import app.tiffin.statement.value.Cue;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What the text of a file's rows says about their direction: pay and refunds come in, purchases go out. */
public final class DirectionWords {

    private static final int MOST_POINTS = 4;

    private int agreeing;
    private int opposing;
    private boolean hasCardPayment;

    DirectionWords(List<Booking> rows) {
        for (Booking row : rows) {
            Set<Cue> cues = EnumSet.noneOf(Cue.class);
            row.entry().texts().hints().forEach(text -> cues.addAll(cuesIn(text)));
            int weight = inward(cues) * row.amount().signum();
            agreeing += Math.max(weight, 0);
            opposing += Math.max(-weight, 0);
            hasCardPayment |= cues.contains(Cue.CARD_PAYMENT);
        }
    }

    /** Above zero if the words mostly agree with the signs as written, below if they mostly oppose them. */
    public int points() {
        int lead = agreeing - opposing;
        return Math.abs(lead) * 2 < agreeing + opposing
                ? 0
                : Integer.signum(lead) * Math.min(Math.abs(lead) + 1, MOST_POINTS);
    }

    public boolean isDivided() {
        return agreeing > 0 && opposing > 0;
    }

    public boolean hasCardPayment() {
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

package app.tiffin.quota;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class QuotaStateTest {

    private static final Instant NOW = Instant.parse("2026-10-01T12:00:00Z");
    private static final Instant RESET = NOW.plusSeconds(60);
    private static final QuotaState START = QuotaState.unknown(NOW);
    private static final Announcement NOTHING = new Announcement(null, null, null, null, null);

    @Test
    void whileNothingIsKnownOneRequestGoes() {
        assertThat(room(START, NOW)).isEqualTo(1);
    }

    @Test
    void onceTheQuotaIsKnownAsManyGoAsRemain() {
        assertThat(room(knowing(7), NOW)).isEqualTo(7);
    }

    @Test
    void withNoneLeftAllWaitForTheResetAndThenOneGoes() {
        assertThat(knowing(0).heldUntil()).isEqualTo(RESET);
        assertThat(room(knowing(0), RESET.minusMillis(1))).isZero();
        assertThat(room(knowing(0), RESET)).isEqualTo(1);
    }

    @Test
    void aLateReplyDoesNotRaiseWhatRemains() {
        QuotaState state = knowing(5).admitted().admitted().answered(said(1, RESET), false);

        assertThat(room(state.answered(said(4, RESET), false), NOW)).isEqualTo(1);
    }

    @Test
    void aRequestWhoseReplyIsLostStillCounts() {
        QuotaState state = knowing(6).admitted().admitted().unanswered().answered(said(5, RESET), false);

        assertThat(room(state, NOW)).isEqualTo(4);
    }

    @Test
    void aRequestThatNeverLeftDoesNotCount() {
        assertThat(room(knowing(6).admitted().withdrawn(), NOW)).isEqualTo(6);
    }

    @Test
    void theEarliestResetThatWasAnnouncedHolds() {
        QuotaState state = knowing(2).admitted().answered(said(1, RESET.minusMillis(700)), false);

        assertThat(state.admitted()
                        .answered(said(0, RESET.plusMillis(200)), false)
                        .heldUntil())
                .isEqualTo(RESET.minusMillis(700));
    }

    @Test
    void aNextWindowThatANeighbourHasSpentIsWaitedOut() {
        Instant next = RESET.plusSeconds(60);

        assertThat(knowing(9).admitted().answered(said(0, next), false).heldUntil())
                .isEqualTo(next);
    }

    @Test
    void aServerThatAnnouncesNothingHoldsNothingBackUntilItRefuses() {
        QuotaState silent = START.admitted().answered(NOTHING, true);
        QuotaState refused = silent.admitted().refused(RESET);

        assertThat(room(silent, NOW)).isEqualTo(1000);
        assertThat(room(refused, NOW)).isZero();
        assertThat(room(refused, RESET)).isEqualTo(1);
    }

    @Test
    void aSuccessThatWasInFlightDoesNotLiftARefusal() {
        QuotaState state = knowing(9).admitted().admitted().refused(RESET).answered(said(8, RESET), false);

        assertThat(room(state, NOW)).isZero();
    }

    private static QuotaState knowing(int remaining) {
        return START.admitted().answered(said(remaining, RESET), true);
    }

    private static Announcement said(int remaining, Instant reset) {
        return new Announcement(100, remaining, reset, null, null);
    }

    private static int room(QuotaState from, Instant now) {
        int admitted = 0;
        for (QuotaState state = from; state.admits(now) && admitted < 1000; state = state.admitted()) {
            admitted++;
        }
        return admitted;
    }
}

package app.tiffin.quota;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.hosted.ManualClock;
import app.tiffin.quota.QuotaStatus.Reason;
import app.tiffin.settings.Variables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {

    private static final QuotaReply SILENT = new QuotaReply(QuotaReply.ReplyKind.ANSWERED, Map.of(), "");
    private static final QuotaReply NO_HINT = new QuotaReply(QuotaReply.ReplyKind.TOO_MANY_REQUESTS, Map.of(), "");

    private final ManualClock clock = new ManualClock();
    private Path file;
    private Limits limits;

    @BeforeEach
    void start(@TempDir Path folder) {
        file = folder.resolve("wait");
        restart(Map.of());
    }

    @Test
    void fourInsertsAreInFlightAtOnceAndAReadStillPasses() {
        request(remaining(50, 60));

        assertThat(departAll()).hasSize(4);
        assertThat(limits.tryAdmit(Lane.FOREGROUND)).isPresent();
    }

    @Test
    void failuresTogetherCountOnceAndThenOneRequestTries() {
        request(remaining(50, 60));
        departAll().forEach(ticket -> limits.end(ticket, QuotaReply.NONE));

        assertThat(limits.hold().orElseThrow().reason()).isEqualTo(Reason.OUTAGE);
        assertThat(departAll()).isEmpty();
        assertThat(waitOut()).isBetween(ofMillis(400), ofMillis(600));
        assertThat(departAll()).hasSize(1);
    }

    @Test
    void anOutageThatLastsBacksOffToAMinute() {
        List<Duration> waits = new ArrayList<>();
        for (int failure = 0; failure < 70; failure++) {
            request(QuotaReply.NONE);
            waits.add(waitOut());
        }

        assertThat(waits.get(2)).isBetween(ofMillis(1600), ofMillis(2400));
        assertThat(waits.subList(9, 70)).allSatisfy(wait -> assertThat(wait).isBetween(ofSeconds(48), ofSeconds(60)));
    }

    @Test
    void aServerInMaintenanceIsLeftAloneForAsLongAsItAsks() {
        request(new QuotaReply(QuotaReply.ReplyKind.FAILED, Map.of("Retry-After", "120"), ""));

        assertThat(waitOut()).isEqualTo(ofSeconds(120));
    }

    @Test
    void faultsThatComeAndGoDoNotAddUp() {
        for (int round = 0; round < 10; round++) {
            request(QuotaReply.NONE);
            assertThat(waitOut()).isLessThanOrEqualTo(ofMillis(600));
            request(SILENT);
        }
    }

    @Test
    void aTrialThatNeverLeavesMakesWayForAnother() {
        request(QuotaReply.NONE);
        waitOut();
        limits.end(limits.tryAdmit(Lane.INSERT).orElseThrow(), null);

        assertThat(departAll()).hasSize(1);
    }

    @Test
    void refusalsWithNoHintBackOff() {
        request(NO_HINT);
        assertThat(waitOut()).isBetween(ofMillis(400), ofMillis(600));
        request(NO_HINT);
        assertThat(waitOut()).isBetween(ofMillis(800), ofMillis(1200));
    }

    @Test
    void aPassGivenBeforeARefusalMayNotLeaveAfterIt() {
        request(SILENT);
        Ticket early = limits.tryAdmit(Lane.INSERT).orElseThrow();
        request(new QuotaReply(QuotaReply.ReplyKind.TOO_MANY_REQUESTS, Map.of("Retry-After", "30"), ""));

        assertThat(limits.depart(early)).isFalse();
    }

    @Test
    void withNoResetAnnouncedAPlaceIsFreeOnceOurOldestRequestHasAgedOut() {
        request(new QuotaReply(QuotaReply.ReplyKind.ANSWERED, Map.of("X-RateLimit-Remaining", "1"), ""));
        clock.advance(ofSeconds(20));
        request(new QuotaReply(QuotaReply.ReplyKind.ANSWERED, Map.of("X-RateLimit-Remaining", "0"), ""));

        assertThat(waitOut()).isEqualTo(ofSeconds(40));
    }

    @Test
    void aLongWaitSurvivesARestart() {
        request(remaining(0, 900));
        restart(Map.of());

        assertThat(departAll()).isEmpty();
        assertThat(waitOut()).isEqualTo(ofSeconds(900));
        assertThat(departAll()).hasSize(1);
    }

    @Test
    void aWaitForACeilingEndsWhenTheCeilingIsRaised() {
        restart(Map.of("LUNCHMONEY_REQUESTS_PER_HOUR", "1"));
        request(remaining(99, 60));

        restart(Map.of("LUNCHMONEY_REQUESTS_PER_HOUR", "1"));
        assertThat(limits.hold()).isPresent();
        restart(Map.of());
        assertThat(limits.hold()).isEmpty();
    }

    @Test
    void aDamagedRecordOfAWaitIsNoWait() throws IOException {
        Files.writeString(file, "2026-10");
        restart(Map.of());

        assertThat(limits.hold()).isEmpty();
    }

    @Test
    void theStrictestCeilingHoldsWhateverTheServerAllows() {
        restart(Map.of("LUNCHMONEY_REQUESTS_PER_HOUR", "3", "LUNCHMONEY_REQUESTS_PER_DAY", "500"));
        request(remaining(99, 60));

        assertThat(departAll()).hasSize(2);
        assertThat(waitOut()).isBetween(Duration.ofMinutes(59), Duration.ofHours(1));
    }

    @Test
    void passesThatAreGivenBackCostNothingOfACeiling() {
        restart(Map.of("LUNCHMONEY_REQUESTS_PER_DAY", "1"));
        limits.end(limits.tryAdmit(Lane.INSERT).orElseThrow(), null);

        assertThat(departAll()).hasSize(1);
    }

    @Test
    void evenSpacingLetsOneGoAtATime() {
        restart(Map.of("LUNCHMONEY_REQUESTS_PER_MINUTE", "2", "LUNCHMONEY_EVEN_SPACING", "true"));
        request(remaining(99, 60));

        assertThat(departAll()).isEmpty();
        assertThat(waitOut()).isBetween(ofSeconds(25), ofSeconds(30));
    }

    @Test
    void aCeilingOfZeroIsRefusedByName() {
        assertThatThrownBy(() -> restart(Map.of("LUNCHMONEY_REQUESTS_PER_SECOND", "0")))
                .hasMessageContaining("LUNCHMONEY_REQUESTS_PER_SECOND");
    }

    @Test
    void theEstimateCountsTheWaitsForQuota() {
        restart(Map.of("LUNCHMONEY_REQUESTS_PER_MINUTE", "6000"));
        request(remaining(20, 45));

        assertThat(limits.timeFor(0)).isZero();
        assertThat(limits.timeFor(1)).isEqualTo(ofSeconds(1));
        assertThat(limits.timeFor(17)).isEqualTo(ofSeconds(5));
        assertThat(limits.timeFor(20 + 100 + 17)).isEqualTo(ofSeconds(45 + 60 + 5));
    }

    private void restart(Map<String, String> settings) {
        List<Ceiling> ceilings = Ceiling.from(new Variables(settings));
        limits = new Limits(ceilings, new SavedWait(file, ceilings), clock);
    }

    private void request(QuotaReply reply) {
        Ticket ticket = limits.tryAdmit(Lane.BACKGROUND).orElseThrow();
        assertThat(limits.depart(ticket)).isTrue();
        limits.end(ticket, reply);
    }

    private List<Ticket> departAll() {
        List<Ticket> gone = new ArrayList<>();
        for (Optional<Ticket> next = limits.tryAdmit(Lane.INSERT);
                next.isPresent();
                next = limits.tryAdmit(Lane.INSERT)) {
            limits.depart(next.get());
            gone.add(next.get());
        }
        return gone;
    }

    private Duration waitOut() {
        Duration wait =
                Duration.between(clock.instant(), limits.hold().orElseThrow().until());
        clock.advance(wait.plusMillis(1));
        return wait;
    }

    static QuotaReply remaining(int requests, int seconds) {
        String header = "limit=100, remaining=" + requests + ", reset=" + seconds;
        return new QuotaReply(QuotaReply.ReplyKind.ANSWERED, Map.of("RateLimit", header), "");
    }
}

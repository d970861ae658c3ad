package app.tiffin.imports.notify;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.accounts.Gap;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.view.CoverageQueries;
import app.tiffin.imports.view.CoverageView;
import app.tiffin.lunchmoney.ConnectionState;
import app.tiffin.lunchmoney.TokenConnection;
import app.tiffin.text.Amounts;
import app.tiffin.text.Counted;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out what waits for the user just now. Notices and the extension's badge both show this. */
@Singleton
public class Needs {

    private static final Duration FAILURE_MATTERS_FOR = Duration.ofDays(7);
    private static final int LONGEST_NAME = 60;

    /** It is not complete while an account cannot be judged, so a need that it lacks may not have ended. */
    public record Outlook(List<Need> needs, boolean complete) {}

    private final ImportRepository imports;
    private final CoverageQueries coverage;
    private final TokenConnection connection;
    private final InboxTroubles inbox;
    private final Clock clock;

    Needs(
            ImportRepository imports,
            CoverageQueries coverage,
            TokenConnection connection,
            InboxTroubles inbox,
            Clock clock) {
        this.imports = imports;
        this.coverage = coverage;
        this.connection = connection;
        this.inbox = inbox;
        this.clock = clock;
    }

    public Outlook now() {
        List<Need> needs = new ArrayList<>(inbox.asNeeds());
        ConnectionState.ConnectionStatus status = connection.state().state();
        if (status == ConnectionState.ConnectionStatus.REFUSED) {
            needs.add(new Need("token", "Lunch Money refused the access token.", "/setup"));
        }
        Stream.of(ImportStatus.NEEDS_INPUT, ImportStatus.READY, ImportStatus.PAUSED, ImportStatus.FAILED)
                .flatMap(each -> imports.findByStatusOrderByCreatedAt(each).stream())
                .forEach(anImport -> ofFile(anImport).ifPresent(needs::add));
        boolean connected = status == ConnectionState.ConnectionStatus.CONNECTED;
        List<CoverageView> accounts = connected ? coverage.all() : List.of();
        accounts.stream().filter(account -> !account.underWay()).forEach(account -> needs.addAll(ofAccount(account)));
        boolean atRest = accounts.stream().noneMatch(CoverageView::underWay)
                && !imports.existsByStatusIn(List.of(ImportStatus.READING));
        return new Outlook(needs, connected && atRest);
    }

    /** Only a file that was meant to go by itself: whoever drops one on the page sees what becomes of it. */
    private Optional<Need> ofFile(Import anImport) {
        boolean failed = anImport.status() == ImportStatus.FAILED;
        boolean old = anImport.createdAt().plus(FAILURE_MATTERS_FOR).isBefore(clock.instant());
        if (!anImport.choices().commit() || anImport.needsToken() || (failed && old)) {
            return Optional.empty();
        }
        String account = anImport.choices().account();
        String subfolder = account != null && anImport.choices().onlyIfLayoutKnown() ? " in " + shortened(account) : "";
        String what = switch (anImport.status()) {
            case FAILED -> " could not be read.";
            case NEEDS_INPUT -> " waits for your answer.";
            case PAUSED -> " is paused.";
            default -> " waits for you to look it over.";
        };
        return Optional.of(new Need(
                (failed ? "failed " : "waits ") + anImport.id(),
                shortened(anImport.fileName()) + subfolder + what,
                "/imports/" + anImport.id()));
    }

    private static List<Need> ofAccount(CoverageView account) {
        String name = shortened(account.accountName());
        String place = "/accounts/" + account.account();
        String code = " " + account.currency().toUpperCase(Locale.ROOT);
        List<Need> needs = new ArrayList<>();
        account.undecided()
                .forEach(each -> needs.add(new Need(
                        "held " + each.importId() + " " + account.account(),
                        name + " has " + Counted.rows(each.rows()) + " for you to decide.",
                        "/imports/" + each.importId())));
        BigDecimal sum = new BigDecimal(requireNonNullElse(account.difference(), "0")).abs();
        String differs =
                name + " differs from the bank" + (sum.signum() == 0 ? "." : " by " + Amounts.text(sum) + code + ".");
        account.differences().forEach(each -> needs.add(new Need("differs " + each.id(), differs, place)));
        for (Gap gap : account.gaps()) {
            String of = gap.amount() == null ? "" : " of " + gap.amount() + code;
            needs.add(new Need(
                    "gap " + account.account() + " " + gap.from() + " " + gap.to(),
                    name + " has a gap" + of + " between " + gap.from() + " and " + gap.to() + ".",
                    place));
        }
        if (account.download().stream().anyMatch(days -> days.from().equals(account.through()))) {
            needs.add(new Need(
                    "overdue " + account.account() + " " + account.through(),
                    name + " has had no statement since " + account.through() + ".",
                    "/"));
        }
        return needs;
    }

    /** The end of a file's name tells more than its folder does. */
    private static String shortened(String name) {
        int extra = name.codePointCount(0, name.length()) - LONGEST_NAME;
        return extra <= 0 ? name : "…" + name.substring(name.offsetByCodePoints(0, extra));
    }
}

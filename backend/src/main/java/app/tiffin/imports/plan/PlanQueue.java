package app.tiffin.imports.plan;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Step;
import app.tiffin.imports.work.Transitions;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.LunchMoneyException;
import app.tiffin.match.Span;
import app.tiffin.quota.Quota;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.storage.Stamps;
import app.tiffin.text.Redacted;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Plans the imports that are being read, a bundle at a time, so that many uploads cannot exhaust the heap together. */
@Singleton
public class PlanQueue {

    private static final Logger LOG = LoggerFactory.getLogger(PlanQueue.class);

    /** A larger bundle is planned in several rounds. */
    private static final int ROWS_OF_A_ROUND = 50_000;

    private record ReadFile(Import anImport, ParsedFile parsed, Span days) {}

    private final ImportRepository imports;
    private final ReadImport reader;
    private final Connection connection;
    private final PlanImport planner;
    private final PlanWriter writer;
    private final Transitions transitions;
    private final Quota quota;
    private final Stamps stamps;
    private final Set<UUID> metAnOutage = new HashSet<>();

    PlanQueue(
            ImportRepository imports,
            ReadImport reader,
            Connection connection,
            PlanImport planner,
            PlanWriter writer,
            Transitions transitions,
            Quota quota,
            Stamps stamps) {
        this.imports = imports;
        this.reader = reader;
        this.connection = connection;
        this.planner = planner;
        this.writer = writer;
        this.transitions = transitions;
        this.quota = quota;
        this.stamps = stamps;
    }

    public Step step() {
        // Reading a file again is wasted work until the gate lets requests through.
        if (quota.status().hold() == null) {
            metAnOutage.clear();
        }
        return imports.findByStatusOrderByCreatedAt(ImportStatus.READING).stream()
                .collect(groupingBy(Import::bundleKey, LinkedHashMap::new, mapping(Import::id, toList())))
                .values()
                .stream()
                .map(bundle -> Collections.disjoint(metAnOutage, bundle) ? planRound(bundle) : Step.WAITING)
                .reduce(Step.IDLE, Step::or);
    }

    /** Files are read first: one that is no statement should say so whatever the state of Lunch Money. */
    private Step planRound(List<UUID> bundle) {
        List<ReadFile> read = new ArrayList<>();
        for (UUID id : bundle) {
            if (read.stream()
                            .mapToInt(each -> each.parsed().statement().rows().size())
                            .sum()
                    < ROWS_OF_A_ROUND) {
                // Looked up again, because a plan is thrown away if its import changed while it waited for its turn.
                imports.findById(id)
                        .filter(anImport -> anImport.status() == ImportStatus.READING)
                        .ifPresent(anImport -> attempt(
                                anImport,
                                () -> reader.read(anImport)
                                        .ifPresent(parsed -> read.add(
                                                new ReadFile(anImport, parsed, FilePart.daysOf(parsed.statement()))))));
            }
        }
        if (read.isEmpty()) {
            return Step.WORKED;
        }
        PlanRound round = new PlanRound(
                read.stream().map(ReadFile::days).reduce(Span::joinedWith).orElseThrow(),
                connection::foreground,
                stamps);
        read.sort(outwardsFromThoseAnswered(read.get(0).anImport()));
        return read.stream()
                        .allMatch(each ->
                                attempt(each.anImport(), () -> planner.plan(each.anImport(), each.parsed(), round))
                                        == Step.WORKED)
                ? Step.WORKED
                : Step.WAITING;
    }

    /** Files that have asked for their account go by their distance from one that has it, so that each finds its neighbour. */
    private Comparator<ReadFile> outwardsFromThoseAnswered(Import member) {
        List<LocalDate> answered = Stream.ofNullable(member.bundle())
                .flatMap(bundle -> imports.previewsOf(bundle).stream())
                .flatMap(other -> other.planned().routes().stream())
                .filter(route -> route.account() != null && route.from() != null)
                .map(Route::from)
                .toList();
        return comparingLong(file -> file.anImport().preview() == null
                        || !file.anImport().planned().accounts().isEmpty()
                ? 0
                : answered.stream()
                        .mapToLong(day ->
                                Math.abs(day.toEpochDay() - file.days().from().toEpochDay()))
                        .min()
                        .orElse(0));
    }

    private Step attempt(Import anImport, Runnable work) {
        try {
            work.run();
        } catch (LunchMoneyException.Unavailable down) {
            metAnOutage.add(anImport.id());
            return Step.WAITING;
        } catch (LunchMoneyException.TokenRefused refused) {
            transitions.pauseForToken(anImport, requireNonNull(refused.getMessage()));
        } catch (LunchMoneyException.Refused refused) {
            transitions.pause(anImport, requireNonNull(refused.getMessage()));
        } catch (UnreadableStatementException unreadable) {
            writer.fail(anImport, requireNonNull(unreadable.getMessage()));
            reader.discardUnlessCorrectable(anImport, unreadable);
        } catch (OutOfMemoryError tooLarge) {
            writer.fail(
                    anImport, "Tiffin has too little memory for this file. Split it, or raise the limit with -Xmx.");
        } catch (RuntimeException fault) {
            LOG.error("Import {} could not be planned, and is paused.", anImport.id(), Redacted.of(fault));
            transitions.pause(anImport, "Tiffin met a fault of its own; its log has the details. Resume to try again.");
        }
        return Step.WORKED;
    }
}

package app.tiffin.http.imports;

import app.tiffin.access.Keys;
import app.tiffin.http.guard.BearerKey;
import app.tiffin.imports.view.Forecast;
import app.tiffin.imports.view.ImportQueries;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.QuotaView;
import io.micronaut.context.event.ShutdownEvent;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.sse.Event;
import io.micronaut.runtime.event.annotation.EventListener;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;

@Controller("/api/v1/imports/{id}/events")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "imports")
class EventsController {

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);

    /** Proxies close a stream that stays silent, so the quota is repeated every fifteen seconds. */
    private static final int LOOKS_BETWEEN_REPEATS = 60;

    private final ImportQueries queries;
    private final Forecast forecast;
    private final StreamedReads reads;
    private final Keys keys;
    private final Sinks.Empty<Void> stopping = Sinks.empty();

    EventsController(ImportQueries queries, Forecast forecast, StreamedReads reads, Keys keys) {
        this.queries = queries;
        this.forecast = forecast;
        this.reads = reads;
        this.keys = keys;
    }

    /** Streams "progress" (an Import) and "quota" (a Quota), at once and then on change, until the import is deleted. */
    @Get(produces = MediaType.TEXT_EVENT_STREAM)
    @ApiResponse(
            responseCode = "200",
            description = "Server-sent events.",
            content = @Content(mediaType = MediaType.TEXT_EVENT_STREAM, schema = @Schema(type = "string")))
    Flux<Event<Object>> streamEvents(String id, HttpRequest<?> request) {
        Watch watch = new Watch(Parameters.importId(id), BearerKey.of(request).orElseThrow());
        queries.get(watch.id);
        return Flux.interval(Duration.ZERO, BETWEEN_LOOKS)
                .onBackpressureLatest()
                .concatMap(look -> reads.of(() -> watch.look(look)), 1)
                .takeUntilOther(stopping.asMono())
                .takeWhile(Optional::isPresent)
                .concatMapIterable(Optional::orElseThrow, 1);
    }

    /** A stream that outlived the service's threads would end in a stack trace. */
    @EventListener
    void endStreams(ShutdownEvent shutdown) {
        stopping.tryEmitEmpty();
    }

    /** What one listener has been told. */
    private final class Watch {

        private final UUID id;
        private final String key;
        private @Nullable ImportView progress;
        private @Nullable QuotaView quota;

        Watch(UUID id, String key) {
            this.id = id;
            this.key = key;
        }

        /** Empty once the import is deleted, or the listener's key is revoked. */
        Optional<List<Event<Object>>> look(long look) {
            return queries.find(id)
                    .filter(any -> keys.identify(key).isPresent())
                    .map(now -> news(now, look));
        }

        private List<Event<Object>> news(ImportView progressNow, long look) {
            List<Event<Object>> news = new ArrayList<>();
            if (!progressNow.equals(progress)) {
                progress = progressNow;
                news.add(Event.<Object>of(progressNow).name("progress"));
            }
            QuotaView quotaNow = forecast.quota();
            if (!quotaNow.equals(quota) || look % LOOKS_BETWEEN_REPEATS == 0) {
                quota = quotaNow;
                news.add(Event.<Object>of(quotaNow).name("quota"));
            }
            return news;
        }
    }
}

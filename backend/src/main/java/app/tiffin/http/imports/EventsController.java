package app.tiffin.http.imports;

import app.tiffin.imports.view.Forecast;
import app.tiffin.imports.view.ImportQueries;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.QuotaView;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.sse.Event;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;

@Controller("/api/v1/imports/{id}/events")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "imports")
class EventsController {

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);

    /** Proxies close a stream that stays silent, so the quota is repeated every fifteen seconds. */
    private static final int LOOKS_BETWEEN_REPEATS = 60;

    private final ImportQueries queries;
    private final Forecast forecast;

    EventsController(ImportQueries queries, Forecast forecast) {
        this.queries = queries;
        this.forecast = forecast;
    }

    /** Streams "progress" (an Import) and "quota" (a Quota), at once and then on change, until the import is deleted. */
    @Get(produces = MediaType.TEXT_EVENT_STREAM)
    @ApiResponse(
            responseCode = "200",
            description = "Server-sent events.",
            content = @Content(mediaType = MediaType.TEXT_EVENT_STREAM, schema = @Schema(type = "string")))
    Flux<Event<Object>> streamEvents(String id) {
        Watch watch = new Watch(Parameters.importId(id));
        queries.get(watch.id);
        return Flux.interval(Duration.ZERO, BETWEEN_LOOKS)
                .onBackpressureLatest()
                .publishOn(Schedulers.boundedElastic(), 1)
                .map(look -> Map.entry(look, queries.find(watch.id)))
                .takeWhile(look -> look.getValue().isPresent())
                .concatMapIterable(look -> watch.news(look.getValue().orElseThrow(), look.getKey()), 1);
    }

    /** What one listener has been told. */
    private final class Watch {

        private final UUID id;
        private @Nullable ImportView progress;
        private @Nullable QuotaView quota;

        Watch(UUID id) {
            this.id = id;
        }

        List<Event<Object>> news(ImportView progressNow, long look) {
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

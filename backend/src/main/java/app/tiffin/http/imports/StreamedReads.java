package app.tiffin.http.imports;

import app.tiffin.text.Redacted;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Reads the database for a reply that streams. When a listener leaves, Reactor's schedulers interrupt the work that is
 * under way for it, and an interrupted read closes H2's file for everyone. Here a read that has begun runs to its end.
 */
@Singleton
class StreamedReads {

    private final Executor blocking;

    StreamedReads(@Named(TaskExecutors.BLOCKING) Executor blocking) {
        this.blocking = blocking;
    }

    /** Reads again for each subscription. Micronaut logs a stream's failure, so it must quote no rows. */
    <T> Mono<T> of(Supplier<T> read) {
        return Mono.fromFuture(() -> CompletableFuture.supplyAsync(() -> redactingFailure(read), blocking));
    }

    /** Each element is read only once the one before it has been taken. */
    <T> Flux<T> each(Iterator<T> elements) {
        return of(() -> elements.hasNext() ? Optional.of(elements.next()) : Optional.<T>empty())
                .repeat()
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    private static <T> T redactingFailure(Supplier<T> read) {
        try {
            return read.get();
        } catch (RuntimeException fault) {
            throw new IllegalStateException("A reply was cut short by a fault.", Redacted.of(fault));
        }
    }
}

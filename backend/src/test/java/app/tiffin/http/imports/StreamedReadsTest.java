package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.Disposable;

class StreamedReadsTest {

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final StreamedReads reads = new StreamedReads(threads);

    @AfterEach
    void stop() {
        threads.shutdown();
    }

    @Test
    void aListenerWhoLeavesDoesNotInterruptTheReadUnderWay() {
        Phaser together = new Phaser(2);
        CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
        Disposable listener = reads.of(() -> {
                    together.arriveAndAwaitAdvance();
                    together.arriveAndAwaitAdvance();
                    return interrupted.complete(Thread.currentThread().isInterrupted());
                })
                .subscribe();

        together.arriveAndAwaitAdvance();
        listener.dispose();
        together.arriveAndAwaitAdvance();

        assertThat(interrupted.join()).isFalse();
    }

    @Test
    void pagesComeInOrderAndAreNotReadFarAhead() {
        AtomicInteger read = new AtomicInteger();

        List<Integer> taken = reads.each(Stream.generate(read::incrementAndGet).iterator())
                .take(3)
                .collectList()
                .block();

        assertThat(taken).containsExactly(1, 2, 3);
        assertThat(read).hasValueLessThanOrEqualTo(4);
    }

    @Test
    void aFailureQuotesNoRows() {
        assertThatThrownBy(() -> reads.of(() -> {
                            throw new IllegalArgumentException("ZORBLAT -4.50");
                        })
                        .block())
                .hasStackTraceContaining("IllegalArgumentException")
                .satisfies(failure -> assertThat(failure.getCause()).hasMessageNotContaining("ZORBLAT"))
                .hasMessageNotContaining("ZORBLAT");
    }
}

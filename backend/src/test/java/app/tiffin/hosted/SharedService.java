package app.tiffin.hosted;

import app.tiffin.Service;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** For tests that share one service. Each begins a minute after the last, so with full rate limits. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class SharedService {

    protected final ManualClock clock = new ManualClock();
    protected Service service;
    protected Path data;

    /** Variables beyond the usual, as name, value, name, value. */
    protected String[] variables() {
        return new String[0];
    }

    @BeforeAll
    void startService(@TempDir Path folder) {
        data = folder;
        service = Service.start(Environment.on(folder, variables()), clock);
    }

    @BeforeEach
    void letAMinutePass() {
        clock.advance(Duration.ofMinutes(1));
    }

    @AfterAll
    void stopService() {
        service.close();
    }

    protected RawRequest stranger(String methodAndPath) {
        return RawRequest.to(service.url(), methodAndPath);
    }

    protected RawRequest owner(String methodAndPath) {
        return stranger(methodAndPath).key(Environment.KEY);
    }
}

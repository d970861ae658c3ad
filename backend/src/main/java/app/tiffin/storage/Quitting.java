package app.tiffin.storage;

import jakarta.inject.Singleton;
import java.util.concurrent.CountDownLatch;

/** Lets the page end the command that runs the service. */
@Singleton
public class Quitting {

    private final CountDownLatch asked = new CountDownLatch(1);

    public void ask() {
        asked.countDown();
    }

    /** Returns a moment after it is asked for, so that the reply to the request can leave. */
    public void await() throws InterruptedException {
        asked.await();
        Thread.sleep(200);
    }
}

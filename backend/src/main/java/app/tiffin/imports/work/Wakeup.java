package app.tiffin.imports.work;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;

/** Tells the workers that there may be something new. Ring it after the change is committed, not inside it. */
@Singleton
public class Wakeup {

    private final List<Semaphore> bells = new CopyOnWriteArrayList<>();

    public void ring() {
        bells.forEach(Semaphore::release);
    }

    Semaphore newBell() {
        Semaphore bell = new Semaphore(0);
        bells.add(bell);
        return bell;
    }
}

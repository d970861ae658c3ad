package app.tiffin.imports.work;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Tells the workers that there may be new work. Call it after the change is committed, not inside it. */
@Singleton
public class Wakeup {

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public void ring() {
        listeners.forEach(Runnable::run);
    }

    public void onRing(Runnable listener) {
        listeners.add(listener);
    }
}

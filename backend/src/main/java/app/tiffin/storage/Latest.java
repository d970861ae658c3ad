package app.tiffin.storage;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A cache that forgets its oldest entries, so that it cannot fill the memory. */
public final class Latest {

    private Latest() {}

    /** Threads may share it. */
    public static <K, V> Map<K, V> keeping(int most) {
        return Collections.synchronizedMap(new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > most;
            }
        });
    }
}

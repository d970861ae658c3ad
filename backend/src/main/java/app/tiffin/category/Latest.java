package app.tiffin.category;

import java.util.LinkedHashMap;
import java.util.Map;

/** A map that forgets its oldest entries, so that a file of all different texts cannot fill the memory. */
final class Latest<K, V> extends LinkedHashMap<K, V> {

    private static final long serialVersionUID = 1;
    private static final int MOST = 5_000;

    @Override
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return size() > MOST;
    }
}

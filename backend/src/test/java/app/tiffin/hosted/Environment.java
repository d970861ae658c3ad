package app.tiffin.hosted;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The variables of a service under test. It has no token, and its Lunch Money is on loopback, so it calls nobody. */
public final class Environment {

    public static final String KEY = "the-owners-key-in-these-tests";

    private Environment() {}

    /** Further variables come as name, value, name, value. A blank value unsets one. */
    public static Map<String, String> on(Path dataFolder, String... further) {
        Map<String, String> environment = new HashMap<>(Map.of(
                "TIFFIN_DATA",
                dataFolder.toString(),
                "TIFFIN_PORT",
                "0",
                "TIFFIN_API_KEY",
                KEY,
                "LUNCHMONEY_URL",
                "http://127.0.0.1:1/v2"));
        for (int name = 0; name < further.length; name += 2) {
            environment.put(further[name], further[name + 1]);
        }
        return environment;
    }
}

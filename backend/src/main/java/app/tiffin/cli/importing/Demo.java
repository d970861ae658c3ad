package app.tiffin.cli.importing;

import app.tiffin.Service;
import app.tiffin.lunchmoney.TokenConnection;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.settings.UnavailableException;
import app.tiffin.settings.Variables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;

/** A service on a temporary folder, connected to the sandbox. Closing it leaves nothing behind. */
record Demo(Path folder, Sandbox sandbox, Service service, String key) implements AutoCloseable {

    static final String KEY = "TIFFIN_API_KEY";

    /** No other setting is taken over, so the demo cannot reach the user's budget, data, webhook or inbox. */
    private static final List<String> HONOURED = List.of("TIFFIN_HOST", "TIFFIN_PORT", "TIFFIN_ALLOWED_HOSTS", KEY);

    static Demo start(Variables variables, Map<String, String> defaults) {
        Map<String, String> environment = new HashMap<>(defaults);
        HONOURED.forEach(name -> variables.text(name).ifPresent(value -> environment.put(name, value)));
        String key = environment.computeIfAbsent(KEY, name -> "demo-" + UUID.randomUUID());
        Path folder = newFolder();
        Sandbox sandbox = Sandbox.start(SandboxBudget.withSamples());
        environment.put("TIFFIN_DATA", folder.toString());
        environment.put("LUNCHMONEY_URL", sandbox.url().toString());
        environment.put("LUNCHMONEY_TOKEN", Sandbox.TOKEN);
        environment.put(TokenConnection.SANDBOX, "true");
        try {
            return new Demo(folder, sandbox, Service.start(environment), key);
        } catch (RuntimeException failure) {
            sandbox.close();
            remove(folder);
            throw failure;
        }
    }

    @Override
    public synchronized void close() {
        if (Files.exists(folder)) {
            service.close();
            sandbox.close();
            remove(folder);
        }
    }

    private static Path newFolder() {
        try {
            return Files.createTempDirectory("tiffin-demo-");
        } catch (IOException failure) {
            throw new UnavailableException(
                    "The demo cannot make a folder in " + System.getProperty("java.io.tmpdir") + ".", failure);
        }
    }

    private static void remove(Path folder) {
        try {
            PathUtils.deleteDirectory(folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

package app.tiffin.cli.local;

import app.tiffin.Service;
import app.tiffin.access.Keys;
import app.tiffin.settings.UnavailableException;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.RunFile;
import app.tiffin.storage.Settings;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpStatus;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** The service of this data folder: the one that runs, or else one inside this process for as long as it is open. */
public final class LocalService implements AutoCloseable {

    private final URI url;
    private final String key;
    private final @Nullable Service own;

    private LocalService(URI url, String key, @Nullable Service own) {
        this.url = url;
        this.key = key;
        this.own = own;
    }

    public static LocalService open(Variables variables) {
        return FolderState.runningService(DataFolder.of(variables).create())
                .map(running -> join(running, variables))
                .orElseGet(() -> startOwn(variables));
    }

    /** Such as {@code http://127.0.0.1:8484}, with no slash at the end. */
    public URI url() {
        return url;
    }

    /** A key with the owner's rights. */
    public String key() {
        return key;
    }

    @Override
    public void close() {
        if (own != null) {
            own.close();
        }
    }

    private static LocalService join(RunFile running, Variables variables) {
        requireSameToken(running, variables);
        return new LocalService(running.url(), running.key(), null);
    }

    /** The service would use its own token, and so show and change another budget than the one that is meant. */
    public static void requireSameToken(RunFile running, Variables variables) {
        variables.text("LUNCHMONEY_TOKEN").ifPresent(token -> {
            try (ServiceLink link = new ServiceLink(running.url(), running.key())) {
                if (link.send(link.request(HttpMethod.GET, "/connection/token")
                                        .header("If-Match", DigestUtils.sha256Hex(token)))
                                .code()
                        == HttpStatus.PRECONDITION_FAILED.getCode()) {
                    throw new UnavailableException(
                            "The running Tiffin does not use the token in LUNCHMONEY_TOKEN. Unset it to use the service's budget."
                                    + " For a second budget, set TIFFIN_DATA to another folder as well.");
                }
            }
        });
    }

    /** Starts a service for this one command. It listens on loopback only, and does not watch the inbox. */
    private static LocalService startOwn(Variables variables) {
        Map<String, String> environment = new HashMap<>(variables.asMap());
        environment.put("TIFFIN_HOST", "127.0.0.1");
        environment.put("TIFFIN_PORT", "0");
        environment.put(Settings.FOR_ONE_COMMAND, "true");
        Service service = Service.start(environment).closeOnExit();
        return new LocalService(
                service.url(), service.context().getBean(Keys.class).terminalKey(), service);
    }
}

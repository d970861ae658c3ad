package app.tiffin;

import app.tiffin.access.KeyRole;
import app.tiffin.access.Keys;
import app.tiffin.access.PairingCodes;
import app.tiffin.imports.work.Wakeup;
import app.tiffin.memory.BudgetHistory;
import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.FileMigration;
import app.tiffin.storage.FolderLock;
import app.tiffin.storage.RunFile;
import io.micronaut.context.ApplicationContext;
import io.micronaut.context.env.PropertySource;
import io.micronaut.core.util.NativeImageUtils;
import io.micronaut.http.server.exceptions.ServerStartupException;
import io.micronaut.runtime.server.EmbeddedServer;
import java.net.BindException;
import java.net.URI;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Tiffin: its data folder held, its workers going and its HTTP server listening. */
public final class Service implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(Service.class);

    private final ApplicationContext context;
    private final StartupPreload preload;
    private final FolderLock lock;
    private final DataFolder folder;
    private final URI url;

    private Service(ApplicationContext context, StartupPreload preload, FolderLock lock, DataFolder folder, URI url) {
        this.preload = preload;
        this.context = context;
        this.lock = lock;
        this.folder = folder;
        this.url = url;
    }

    /**
     * Returns once the service takes uploads. {@code TIFFIN_PORT=0} picks a free port.
     *
     * @param singletons further beans; a {@link java.time.Clock} among them takes the place of the system's
     */
    public static Service start(Map<String, String> environment, Object... singletons) {
        Variables variables = new Variables(environment);
        Address address = Address.of(variables);
        DataFolder folder = DataFolder.of(variables).create();
        FolderLock lock = FolderLock.take(folder);
        StartupPreload preload = new StartupPreload(folder);
        ApplicationContext context = null;
        try {
            address.requireFree();
            folder.emptySpool();
            context = Wiring.of(environment, singletons)
                    .properties(Map.of(
                            "micronaut.server.host", address.host().getHostAddress(),
                            "micronaut.server.port", address.port()))
                    .build();
            if (preload.needsMigration()) {
                FileMigration.run(folder);
            }
            context.getEnvironment()
                    .addPropertySource(PropertySource.of("schema", Map.of("flyway.enabled", preload.needsMigration())));
            context.start();
            preload.learn(context.getBean(BudgetHistory.class));
            URI url = listen(context, address);
            if (NativeImageUtils.inImageRuntimeCode()) {
                // Unlike the JVM's, this collector hands what it frees straight back to the system.
                IdleGarbageCollection.start(context.getBean(Wakeup.class));
            }
            new RunFile(url, context.getBean(Keys.class).terminalKey()).write(folder);
            return new Service(context, preload, lock, folder, url);
        } catch (RuntimeException failure) {
            try (lock) {
                preload.close();
                if (context != null) {
                    context.close();
                }
            }
            throw explained(failure, address);
        }
    }

    /** For a start where any port will do: the one that {@code TIFFIN_PORT} names, or else the usual or the next free one. */
    public static String portFor(Variables variables) {
        return variables
                .text("TIFFIN_PORT")
                .orElseGet(() -> String.valueOf(Address.of(variables).firstFreePort()));
    }

    /** Such as {@code http://127.0.0.1:8484}, with no slash at the end. */
    public URI url() {
        return url;
    }

    /** A new link that signs one browser in as the owner. */
    public String signInLink() {
        return context.getBean(PairingCodes.class).issue(KeyRole.OWNERS_BROWSER).link(url);
    }

    /** Makes Ctrl-C and SIGTERM close the service in good order. */
    public Service closeOnExit() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "shutdown"));
        return this;
    }

    public ApplicationContext context() {
        return context;
    }

    /**
     * Closes the context, not the server, because the context tells the workers first: they finish what is in flight
     * while the database and the event loops are still open.
     */
    @Override
    public synchronized void close() {
        if (context.isRunning()) {
            try (lock) {
                RunFile.delete(folder);
                preload.close();
                context.close();
            }
        }
    }

    private static URI listen(ApplicationContext context, Address address) {
        int port = context.getBean(EmbeddedServer.class).start().getPort();
        if (!address.host().isLoopbackAddress()) {
            LOG.warn("TIFFIN_HOST lets other machines connect. Keys travel in the clear unless a proxy adds TLS.");
        }
        return address.url(port);
    }

    /** A bean that refuses a setting arrives wrapped in the injection path, which is of no use to the reader. */
    private static RuntimeException explained(RuntimeException failure, Address address) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidSettingException invalid) {
                return invalid;
            }
            if (cause instanceof BindException && failure instanceof ServerStartupException) {
                return address.taken();
            }
        }
        return failure;
    }
}

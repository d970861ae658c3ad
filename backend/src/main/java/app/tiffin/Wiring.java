package app.tiffin;

import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import io.micronaut.context.ApplicationContext;
import io.micronaut.context.ApplicationContextBuilder;
import io.micronaut.context.env.PropertiesPropertySourceLoader;
import io.micronaut.context.env.PropertySource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** All of Tiffin's parts, configured by the given variables and by nothing else on the machine. */
public final class Wiring {

    private Wiring() {}

    /**
     * Starting the result opens the database. {@link Service} adds the HTTP server, which sets the workers going.
     *
     * @param singletons further beans; a {@link Clock} among them takes the place of the system's
     */
    public static ApplicationContextBuilder of(Map<String, String> environment, Object... singletons) {
        Variables variables = new Variables(environment);
        DataFolder folder = DataFolder.of(variables).create();
        List<Object> beans = new ArrayList<>(List.of(singletons));
        if (beans.stream().noneMatch(Clock.class::isInstance)) {
            beans.add(Clock.system(ZoneId.systemDefault()));
        }
        beans.add(variables);
        beans.add(folder);
        return ApplicationContext.builder()
                .banner(false)
                .bootstrapEnvironment(false)
                .deduceEnvironment(false)
                .deduceCloudEnvironment(false)
                .enableDefaultPropertySources(false)
                .propertySources(fixedProperties())
                .singletons(beans.toArray())
                .properties(Map.of(
                        "datasources.default.url",
                        folder.jdbcUrl(),
                        "micronaut.server.multipart.location",
                        folder.spool().toString()));
    }

    /** Micronaut would index the whole jar to read this one file, and look for others of its name. */
    private static PropertySource fixedProperties() {
        try (InputStream file = Wiring.class.getResourceAsStream("/application.properties")) {
            return PropertySource.of("application", new PropertiesPropertySourceLoader().read("application", file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

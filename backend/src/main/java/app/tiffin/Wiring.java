package app.tiffin;

import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import io.micronaut.context.ApplicationContext;
import io.micronaut.context.ApplicationContextBuilder;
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
                .environmentPropertySource(false)
                .overrideConfigLocations("classpath:/")
                .singletons(beans.toArray())
                .properties(Map.of(
                        "datasources.default.url",
                        folder.jdbcUrl(),
                        "micronaut.server.multipart.location",
                        folder.spool().toString()));
    }
}

package app.tiffin.http.meta;

import app.tiffin.settings.Version;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.info.License;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.security.SecurityScheme;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Serves the description of the API that the compiler derives from the controllers. */
@Controller("/openapi.yaml")
@OpenAPIDefinition(
        info =
                @Info(
                        title = "Tiffin",
                        version = Version.NUMBER,
                        description = "Carries bank statements into Lunch Money. An amount is a decimal string, and"
                                + " negative means money out. An error is an RFC 9457 problem document.",
                        license = @License(name = "MIT")),
        security = @SecurityRequirement(name = "key"))
@SecurityScheme(
        name = "key",
        type = SecuritySchemeType.HTTP,
        scheme = "bearer",
        description = "The owner's key, or a paired browser's.")
class OpenApiController {

    private static final String GENERATED = "/META-INF/swagger/tiffin-" + Version.NUMBER + ".yml";

    @Get(produces = "application/yaml")
    @Hidden
    byte[] description() throws IOException {
        try (InputStream file = OpenApiController.class.getResourceAsStream(GENERATED)) {
            return Objects.requireNonNull(file, GENERATED).readAllBytes();
        }
    }
}

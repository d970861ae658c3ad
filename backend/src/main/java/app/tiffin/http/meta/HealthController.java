package app.tiffin.http.meta;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;

@Controller("/health")
class HealthController {

    @Serdeable
    @Schema(name = "Health")
    record Health(String status) {}

    /** Answers once the service takes uploads. It needs no key. */
    @Get
    @SecurityRequirement(name = "")
    Health health() {
        return new Health("UP");
    }
}

package app.tiffin.http.page;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.exceptions.HttpStatusException;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.Hidden;

/** These files are the same for everybody, so they need no key. */
@Hidden
@Controller
@Produces
@ExecuteOn(TaskExecutors.BLOCKING)
class PageController {

    @Get
    HttpResponse<byte[]> page() {
        return PageFile.find("index.html")
                .map(PageController::reply)
                .orElseThrow(() -> new HttpStatusException(
                        HttpStatus.NOT_FOUND,
                        "This jar was built without the page. Run mvn package in the project's root folder."));
    }

    @Get("/assets/{name:.+}")
    HttpResponse<byte[]> asset(String name) {
        return file("assets/" + name);
    }

    @Get("/extension/{name:.+}")
    HttpResponse<byte[]> extension(String name) {
        return file("extension/" + name);
    }

    private static HttpResponse<byte[]> file(String path) {
        return PageFile.find(path)
                .map(PageController::reply)
                .orElseThrow(() -> new HttpStatusException(HttpStatus.NOT_FOUND, "There is no such file."));
    }

    /** The files keep their names from one release to the next, so a browser must ask each time. */
    private static HttpResponse<byte[]> reply(PageFile file) {
        return HttpResponse.ok(file.read()).contentType(file.mediaType()).header(HttpHeaders.CACHE_CONTROL, "no-cache");
    }
}

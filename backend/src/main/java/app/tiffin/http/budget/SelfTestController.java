package app.tiffin.http.budget;

import app.tiffin.access.Caller;
import app.tiffin.http.access.Owners;
import app.tiffin.http.guard.KeyFilter;
import app.tiffin.imports.selftest.SelfTest;
import app.tiffin.imports.selftest.SelfTestResult;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestAttribute;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;

@Controller("/api/v1/selftest")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "setup")
class SelfTestController {
    private final SelfTest selfTest;

    SelfTestController(SelfTest selfTest) {
        this.selfTest = selfTest;
    }

    /** Tries each kind of request on a throw-away account in the budget, and removes it. */
    @Post
    SelfTestResult runSelfTest(@RequestAttribute(KeyFilter.CALLER) Caller caller) throws IOException {
        Owners.require(caller);
        return selfTest.run();
    }
}

package app.tiffin.http.access;

import app.tiffin.access.Caller;
import app.tiffin.access.PairingCode;
import app.tiffin.access.PairingCodes;
import app.tiffin.access.Pairings;
import app.tiffin.http.guard.KeyFilter;
import app.tiffin.http.problem.ProblemException;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestAttribute;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;

@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "Pairing")
class PairingController {

    private final Pairings pairings;
    private final PairingCodes codes;

    PairingController(Pairings pairings, PairingCodes codes) {
        this.pairings = pairings;
        this.codes = codes;
    }

    /** Trades a code for a key of this browser's own. It needs no key. */
    @Post("/pairings")
    @Status(HttpStatus.CREATED)
    @SecurityRequirement(name = "")
    NewPairing pair(@Body PairingRequest request) {
        return pairings.pair(request.requiredCode(), request.displayName())
                .map(NewPairing::of)
                .orElseThrow(() -> new ProblemException(
                        HttpStatus.FORBIDDEN,
                        "This code is wrong, used or expired. Get a new one from \"tiffin pair\"."));
    }

    /** Lists the paired browsers. One that another browser invited sees only itself. */
    @Get("/pairings")
    PairingList listPairings(@RequestAttribute(KeyFilter.CALLER) Caller caller) {
        return new PairingList(pairings.all().stream()
                .filter(pairing -> caller.manages(pairing.id()))
                .map(pairing -> PairedBrowser.of(pairing, caller))
                .toList());
    }

    /** Revokes a browser's key. Any browser may revoke its own. */
    @Delete("/pairings/{id}")
    @Status(HttpStatus.NO_CONTENT)
    void revokePairing(String id, @RequestAttribute(KeyFilter.CALLER) Caller caller) {
        if (!caller.manages(id)) {
            throw forOwnerOnly();
        }
        if (!pairings.revoke(id)) {
            throw new ProblemException(HttpStatus.NOT_FOUND, "No such browser is paired. Load the list again.");
        }
    }

    /** Makes a code that pairs one more browser. */
    @Post("/pairing-codes")
    @Status(HttpStatus.CREATED)
    PairingCode createPairingCode(@RequestAttribute(KeyFilter.CALLER) Caller caller) {
        if (!caller.role().managesPairings()) {
            throw forOwnerOnly();
        }
        return codes.issue(caller.role().invites());
    }

    private static ProblemException forOwnerOnly() {
        return new ProblemException(
                HttpStatus.FORBIDDEN, "Only the owner may do this. Sign in with a link from \"tiffin pair\".");
    }
}

package app.tiffin.http.imports;

import static java.util.Objects.requireNonNull;

import app.tiffin.http.problem.ProblemDocument;
import app.tiffin.http.problem.Problems;
import app.tiffin.imports.model.Refusal;
import app.tiffin.lunchmoney.LunchMoneyException;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Error;

/** Turns what an import or Lunch Money refuses into problem documents. */
@Controller
class Refusals {

    @Error(global = true)
    HttpResponse<ProblemDocument> refused(Refusal refusal) {
        HttpStatus status = switch (refusal.kind()) {
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case CONFLICT -> HttpStatus.CONFLICT;
            case INVALID -> HttpStatus.UNPROCESSABLE_ENTITY;
            case TOO_LARGE -> HttpStatus.REQUEST_ENTITY_TOO_LARGE;
            case NOT_STORED -> HttpStatus.INSUFFICIENT_STORAGE;
        };
        return Problems.response(status, requireNonNull(refusal.getMessage()));
    }

    /** Never a 401: that would tell the caller that its own key is wrong. */
    @Error(global = true)
    HttpResponse<ProblemDocument> refusedByLunchMoney(LunchMoneyException failure) {
        HttpStatus status = HttpStatus.UNPROCESSABLE_ENTITY;
        if (failure instanceof LunchMoneyException.TokenRefused) {
            status = HttpStatus.CONFLICT;
        } else if (failure instanceof LunchMoneyException.Unavailable) {
            status = HttpStatus.SERVICE_UNAVAILABLE;
        }
        return Problems.response(status, requireNonNull(failure.getMessage()));
    }
}

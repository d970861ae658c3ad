package app.tiffin.http.guard;

/**
 * The order of the filters. A reply passes through them in reverse, so a refusal still gets the headers of the earlier
 * filters.
 */
final class FilterOrder {

    static final int SAFE_HEADERS = -600;
    static final int RATE_LIMIT_HEADERS = -500;
    static final int EXTENSIONS = -400;
    static final int HOST = -300;
    static final int KEY = -200;
    static final int SIZE = -100;

    private FilterOrder() {}
}

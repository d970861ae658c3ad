package app.tiffin.lunchmoney;

import java.util.Map;

/** What came back over HTTP, whatever its status. */
@SuppressWarnings("ArrayRecordComponent") // A page has a megabyte; it is neither copied nor compared.
record Response(int status, Map<String, String> headers, byte[] body) {

    boolean isSuccess() {
        return status / 100 == 2;
    }
}

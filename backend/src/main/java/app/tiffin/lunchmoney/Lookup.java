package app.tiffin.lunchmoney;

import app.tiffin.quota.Lane;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds transactions by their ids, in whichever account and on whichever day they are now. */
record Lookup(ApiCaller api, Lane lane) {

    /** Each costs a request. For more, listing the whole budget in pages of 2,000 is usually cheaper. */
    private static final int MOST_FETCHED_SINGLY = 10;

    Map<Long, StoredTransaction> find(Set<Long> ids) {
        Map<Long, StoredTransaction> found = new HashMap<>();
        if (ids.size() <= MOST_FETCHED_SINGLY) {
            ids.forEach(id -> fetch(id).ifPresent(stored -> found.put(id, stored)));
        } else {
            Listing.ALL.readStored(api, lane, stored -> {
                if (ids.contains(stored.id())) {
                    found.put(stored.id(), stored);
                }
            });
        }
        return found;
    }

    private Optional<StoredTransaction> fetch(long id) {
        Result<StoredTransaction> result = api.attempt(lane, TransactionJson.one(id), ApiCaller.ATTEMPTS);
        boolean gone = result instanceof Result.Rejected<?> rejected && rejected.status() == 404;
        return gone ? Optional.empty() : Optional.of(ApiCaller.valueOf(result));
    }
}

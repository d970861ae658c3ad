package app.tiffin.lunchmoney;

import app.tiffin.quota.Lane;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Finds transactions by their ids, in whichever account and on whichever day they are now. */
record Lookup(ApiCaller api, Lane lane) {

    /** Each costs a request. For more, listing the whole budget in pages of 2,000 is usually cheaper. */
    private static final int MOST_FETCHED_SINGLY = 10;

    Map<Long, StoredTransaction> find(Set<Long> ids) {
        Map<Long, StoredTransaction> found = new HashMap<>();
        if (ids.size() <= MOST_FETCHED_SINGLY) {
            ids.forEach(
                    id -> api.fetchIfThere(lane, TransactionJson.one(id)).ifPresent(stored -> found.put(id, stored)));
        } else {
            Listing.ALL.readStored(api, lane, stored -> {
                if (ids.contains(stored.id())) {
                    found.put(stored.id(), stored);
                }
            });
        }
        return found;
    }
}

package app.tiffin.lunchmoney;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.quota.Lane;
import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A query for transactions, read page by page. */
record Listing(String filter) {

    private static final String EVERY_KIND =
            "/transactions?limit=2000&include_pending=true&include_split_parents=true&include_group_children=true";

    static final Listing ALL = new Listing("");

    static Listing of(AccountRef account) {
        return new Listing((account.synced() ? "&plaid_account_id=" : "&manual_account_id=") + account.id());
    }

    /** "Since" means "after", and other rows may share the moment's millisecond. */
    static Listing changedSince(@Nullable Instant since) {
        return new Listing(
                since == null
                        ? ""
                        : "&updated_since="
                                + since.truncatedTo(ChronoUnit.MILLIS).minusMillis(1));
    }

    Listing between(LocalDate from, LocalDate to) {
        return new Listing(filter + "&start_date=" + from + "&end_date=" + to);
    }

    Listing withMetadata() {
        return new Listing(filter + "&include_metadata=true");
    }

    void read(ApiCaller api, Lane lane, Consumer<Transaction> each) {
        readStored(api, lane, listed -> each.accept(listed.transaction()));
    }

    void readByAccount(ApiCaller api, Lane lane, BiConsumer<AccountRef, Transaction> each) {
        readStored(api, lane, listed -> {
            if (listed.account() != null) {
                each.accept(listed.account(), listed.transaction());
            }
        });
    }

    /** A row added meanwhile pushes others on to the next page, so some may come twice. */
    void readStored(ApiCaller api, Lane lane, Consumer<StoredTransaction> each) {
        Set<Long> seen = new HashSet<>();
        int offset = 0;
        Page page;
        do {
            page = api.fetch(
                    lane, Call.get(EVERY_KIND + filter + "&offset=" + offset, PageJson.class, PageJson::toPage));
            page.transactions().stream().filter(listed -> seen.add(listed.id())).forEachOrdered(each);
            offset += page.transactions().size();
        } while (page.hasMore());
    }

    private record Page(List<StoredTransaction> transactions, boolean hasMore) {}

    @Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
    record PageJson(
            @Nullable List<TransactionJson> transactions,
            @Nullable Boolean hasMore) {

        private Page toPage() {
            List<TransactionJson> rows = Fields.required(transactions);
            boolean more = Fields.required(hasMore);
            if (more && rows.isEmpty()) {
                throw new IllegalArgumentException("An empty page leads to no next one.");
            }
            return new Page(rows.stream().map(TransactionJson::toStored).toList(), more);
        }
    }
}

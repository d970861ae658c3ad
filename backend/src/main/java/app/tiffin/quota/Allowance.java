package app.tiffin.quota;

import java.time.Duration;

/** One limit as it stands now: so many requests are left until it refills, and then so many in each period. */
record Allowance(int left, Duration untilRefill, int limit, Duration period) {

    /** How long that many requests take under this limit, given how often one would leave without it. */
    Duration timeFor(int requests, Duration interval) {
        int beyond = requests - Math.max(0, left);
        if (beyond <= 0) {
            return interval.multipliedBy(requests);
        }
        int fullPeriods = (beyond - 1) / limit;
        return untilRefill
                .plus(period.multipliedBy(fullPeriods))
                .plus(interval.multipliedBy(beyond - fullPeriods * limit));
    }
}

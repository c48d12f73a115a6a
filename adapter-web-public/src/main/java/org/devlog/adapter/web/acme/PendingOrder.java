package org.devlog.adapter.web.acme;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * An order that the authority knows, and whose certificate is not stored yet. The authority issues one certificate for
 * an order, however often it is asked. So an order is stored before anything is asked of it, and kept until it has ended.
 *
 * @param keys the key pair of the new certificate, in the form of {@link KeyPairs}
 * @param polls how often in a row the order was found unfinished
 * @param refusals how often the authority has refused a request about the order
 */
record PendingOrder(String url, String keys, Instant placedAt, int polls, int refusals) {
    /** One refusal may be a passing fault. For example, a replica of the authority's database may lack a new order. */
    private static final int MAX_REFUSALS = 5;

    /** Let's Encrypt counts the certificates of the last week, so an older order no longer stands in the way. */
    private static final Duration MAX_AGE = Duration.ofDays(7);

    PendingOrder polled() {
        return new PendingOrder(url, keys, placedAt, polls + 1, refusals);
    }

    /** Returns the order to go on with after a request about it has failed, or nothing if it is hopeless. */
    Optional<PendingOrder> afterFailure(boolean refused, Instant now) {
        int allRefusals = refused ? refusals + 1 : refusals;
        if (allRefusals >= MAX_REFUSALS || now.isAfter(placedAt.plus(MAX_AGE))) {
            return Optional.empty();
        }
        return Optional.of(new PendingOrder(url, keys, placedAt, 0, allRefusals));
    }

    /** Leaves out the private key. */
    @Override
    public String toString() {
        return url;
    }
}

package org.devlog.adapter.web.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.devlog.adapter.web.TestCertificates;
import org.devlog.adapter.web.acme.AuthorityProxy.Answer;
import org.devlog.application.authoring.https.SharedCertificateStore;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever fails during an order, the authority issues one certificate, and the blog gets it. */
class OrderFaultsTest extends WithAuthority {
    /** A fault comes before or after the request has reached the authority. */
    enum Kind {
        UNAVAILABLE_BEFORE((step, pebble) -> unavailable()),
        CLOSED_AFTER((step, pebble) -> {
            pebble.get();
            return AuthorityProxy.CLOSE;
        });

        @SuppressWarnings("ImmutableEnumChecker")
        final TestAuthority.Fault fault;

        Kind(TestAuthority.Fault fault) {
            this.fault = fault;
        }
    }

    private static void assertOneCertificate(String description) throws IOException {
        AcmeCertificate restarted = authority.newInstance();
        restarted.reload();
        assertThat(restarted.state()).as(description).contains("is valid until").doesNotContain("order");
        assertThat(authority.issued).as(description).hasValue(1);
    }

    /** Java's client itself repeats a GET or a HEAD whose connection was closed, so those fail twice. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "directory",
                "nonce",
                "account",
                "new order",
                "pending order",
                "authorization",
                "challenge",
                "challenged order",
                "finalize",
                "finalized order",
                "download"
            })
    void aFaultAtAnyStepIssuesOneCertificate(String step) throws IOException {
        for (Kind kind : Kind.values()) {
            for (boolean restarts : List.of(false, true)) {
                authority.reset();
                authority.fail(step, step.equals("directory") || step.equals("nonce") ? 2 : 1, kind.fault);
                AcmeCertificate instance = authority.newInstance();
                authority.stepUntil(() -> instance, instance::isFailing);
                authority.finishOrder(restarts ? authority::newInstance : () -> instance);
                assertOneCertificate(kind + (restarts ? ", with restarts" : ""));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aServerThatDiesAtAnyWriteIssuesOneCertificate(boolean afterTheWrite) throws IOException {
        for (int write = 1; ; write++) {
            authority.reset();
            AtomicInteger writesLeft = new AtomicInteger(write);
            AcmeCertificate dying = authority.newInstance(
                    aroundWrites(commit -> {
                        boolean dies = writesLeft.decrementAndGet() == 0;
                        boolean written = (!dies || afterTheWrite) && commit.getAsBoolean();
                        if (dies) {
                            throw new Failure.Unavailable("Killed");
                        }
                        return written;
                    }),
                    AcmeSettings.USUAL_TIMEOUT);
            try {
                authority.finishOrder(() -> dying);
                assertThat(write).as("writes of an order").isGreaterThan(9);
                return;
            } catch (Failure.Unavailable killed) {
                authority.finishOrder(authority::newInstance);
                assertOneCertificate("write " + write);
            }
        }
    }

    private static SharedRecords aroundWrites(Predicate<BooleanSupplier> around) {
        return new SharedRecords() {
            @Override
            public Optional<String> get(String name) {
                return authority.database.get(name);
            }

            @Override
            public boolean replace(String name, String expected, String value) {
                return around.test(() -> authority.database.replace(name, expected, value));
            }
        };
    }

    @Test
    void anInstanceThatOutlastsItsLeaseDropsItsOwnOrder() throws IOException {
        AtomicBoolean overtaken = new AtomicBoolean();
        AcmeCertificate slow = authority.newInstance(
                aroundWrites(commit -> {
                    if (authority.steps.contains("new order") && !overtaken.getAndSet(true)) {
                        authority.finishOrder(authority::newInstance);
                    }
                    return commit.getAsBoolean();
                }),
                AcmeSettings.USUAL_TIMEOUT);
        slow.renewIfDue();
        authority.finishOrder(() -> slow);
        assertThat(authority.replaced).hasSize(2);
        assertThat(slow.current()).isPresent();
        assertOneCertificate("after two orders");
    }

    @Test
    void anotherInstanceTakesOverAnOrderOnlyIfItsOwnerStaysAway() throws IOException {
        AcmeCertificate owner = authority.newInstance();
        AcmeCertificate other = authority.newInstance();
        owner.renewIfDue();
        other.renewIfDue();
        int requests = authority.steps.size();
        authority.clock.advance(Duration.ofSeconds(20));
        other.renewIfDue();
        assertThat(authority.steps).hasSize(requests);
        authority.finishOrder(() -> other);
        assertThat(authority.replaced).hasSize(1);
    }

    @Test
    void aFailedDownloadWaitsAsLongAsTheAuthoritySaysAndNamesItsCause() throws IOException {
        authority.fail("download", 1, (step, pebble) -> unavailable().with("Retry-After", 3_600));
        AcmeCertificate instance = authority.newInstance();
        authority.stepUntil(() -> instance, instance::isFailing);
        assertThat(instance.state())
                .contains("answered HTTP 503", "/certZ/", "The order is kept")
                .doesNotContain("restart");
        instance.requestRenewal();
        assertWaitsFor(Duration.ofHours(1), instance);
        assertOneCertificate("after the wait");
    }

    @ParameterizedTest
    @CsvSource({"10,false", "-10,false", "86400,true", "-86400,true"})
    void aProcessingOrderIsPolledAsTheAuthoritySaysWhateverOurClockShows(long lead, boolean asDate) throws IOException {
        authority.ourLead = Duration.ofSeconds(lead);
        authority.fail("finalized order", 1, (step, pebble) -> {
            Answer order = pebble.get();
            String date = TestAuthority.httpDate(
                    authority.clock.instant().minusSeconds(lead).plusSeconds(3));
            return order.withBody(TestAuthority.readObject(order.body())
                            .put("status", "processing")
                            .toString())
                    .with("Retry-After", asDate ? date : "3");
        });
        AcmeCertificate instance = authority.newInstance();
        authority.stepUntil(() -> instance, () -> authority.steps.contains("finalized order"));
        assertThat(instance.state()).endsWith("An order is under way.");
        assertWaitsFor(Duration.ofSeconds(3), instance);
        authority.finishOrder(() -> instance);
        assertOneCertificate("after the wait");
    }

    @Test
    void aDownloadThatIsNotOurCertificateIsRepeated() throws Exception {
        String another = StoredKeys.write(TestCertificates.validFrom(Instant.now()));
        List<String> bodies =
                new ArrayList<>(List.of("", "<html>", another.substring(another.indexOf("-----BEGIN CERT"))));
        authority.fail("download", bodies.size(), (step, pebble) -> pebble.get().withBody(bodies.remove(0)));
        authority.finishOrder(authority::newInstance);
        assertThat(authority.steps).filteredOn("download"::equals).hasSize(4);
        assertOneCertificate("after three wrong answers");
    }

    @Test
    void anAnswerThatNeverEndsTimesOut() throws IOException {
        authority.fail("directory", 1, (step, pebble) -> pebble.get().with("Content-Length", 100_000));
        AcmeCertificate instance = authority.newInstance(authority.database, Duration.ofMillis(300));
        instance.renewIfDue();
        assertThat(instance.state()).contains(AcmeCertificate.FAILED);
    }

    @Test
    void aServerThatStopsInMidStepLetsTheNextGoOnAtOnce() throws IOException {
        Thread server = Thread.currentThread();
        authority.fail("challenge", 1, (step, pebble) -> {
            server.interrupt();
            return pebble.get();
        });
        authority.newInstance().renewIfDue();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(authority.stored().failure()).isEmpty();
        assertThat(authority.stored().next()).isEqualTo(authority.clock.instant());
        authority.finishOrder(authority::newInstance);
        assertThat(authority.replaced).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"4,1", "5,2"})
    void anOrderThatTheAuthorityHasForgottenIsGivenUpAtTheFifthRefusal(int refusals, int orders) throws IOException {
        authority.fail("pending order", refusals, (step, pebble) -> Answer.problem(404, "malformed"));
        authority.finishOrder(authority::newInstance);
        assertThat(authority.replaced).hasSize(orders);
        assertOneCertificate("after the refusals");
    }

    @Test
    void anOutageOfTheWholeAuthorityNeverEndsAnOrder() throws IOException {
        authority.stepUntil(authority::newInstance, () -> authority.issued.get() == 1);
        authority.fail("directory", 1, (step, pebble) -> unavailable());
        authority.clock.advance(Duration.ofDays(8));
        authority.finishOrder(authority::newInstance);
        assertOneCertificate("after the outage");
    }

    @Test
    void anOrderThatNeverFinishesIsReportedAndGivenUpAfterAWeek() throws IOException {
        authority.fail(
                "pending order",
                Integer.MAX_VALUE,
                (step, pebble) -> Answer.json(200, "application/json", "{'status':'processing'}"));
        AcmeCertificate instance = authority.newInstance();
        authority.stepUntil(() -> instance, instance::isFailing);
        assertThat(instance.state()).contains("has still not finished the order", "The order is kept");
        authority.fail("pending order", 1, (step, pebble) -> unavailable());
        authority.clock.advance(Duration.ofDays(8));
        authority.finishOrder(() -> instance);
        assertThat(authority.replaced).hasSize(2);
        assertOneCertificate("after the second order");
    }

    @Test
    void aFailedChallengeEndsTheOrderAndTheNextOrderWorks() throws IOException {
        authority.fail("challenge", 1, (step, pebble) -> {
            new SharedCertificateStore(authority.database, TestAuthority.HOST, "").saveChallengeAnswer("wrong");
            return pebble.get();
        });
        AcmeCertificate instance = authority.newInstance();
        authority.stepUntil(
                () -> instance, () -> instance.isFailing() && authority.stored().order() == null);
        assertThat(instance.state()).contains("Something other than this Devlog answered for blog.test");
        authority.finishOrder(() -> instance);
        assertOneCertificate("after the second order");
    }
}

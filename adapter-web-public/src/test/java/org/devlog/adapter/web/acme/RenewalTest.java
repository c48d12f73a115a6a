package org.devlog.adapter.web.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.devlog.adapter.web.acme.AuthorityProxy.Answer;
import org.devlog.application.contract.InMemoryBlog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shredzone.acme4j.toolbox.AcmeUtils;
import org.shredzone.acme4j.toolbox.JoseUtils;

/** When a certificate is renewed: by the authority's renewal information, by its lifetime, or on request. */
class RenewalTest extends WithAuthority {
    private AcmeCertificate instance;
    private X509Certificate first;

    @BeforeEach
    void getTheFirstCertificate() {
        instance = authority.newInstance();
        authority.finishOrder(() -> instance);
        first = instance.certificate().orElseThrow();
        authority.steps.clear();
        authority.replaced.clear();
    }

    /** Suggests a window, in hours from now by the authority's clock. */
    private static void suggest(long fromHours, long toHours) {
        Instant now = authority.clock.instant().minus(authority.ourLead);
        authority.renewalInformation = Answer.json(
                200,
                "application/json",
                "{'suggestedWindow':{'start':'%s','end':'%s'}}"
                        .formatted(now.plus(Duration.ofHours(fromHours)), now.plus(Duration.ofHours(toHours))));
    }

    private void after(Duration time) throws IOException {
        authority.clock.advance(time);
        instance.renewIfDue();
    }

    private String idOfFirst() {
        return AcmeUtils.getRenewalUniqueIdentifier(first);
    }

    private void assertRenewed() {
        authority.finishOrder(() -> instance);
        assertThat(instance.certificate().orElseThrow()).isNotEqualTo(first);
        assertThat(authority.issued).hasValue(2);
    }

    @Test
    void anEarlyRenewalIsNoticedAtTheNextCheckAndNamesWhatItReplaces() throws IOException {
        suggest(1_000, 1_001);
        after(Duration.ofMinutes(1));
        assertThat(authority.lastPath).isEqualTo("/renewal/" + idOfFirst());
        suggest(-2, -1);
        assertWaitsFor(Duration.ofHours(6), instance);
        assertRenewed();
        assertThat(authority.replaced).containsExactly(idOfFirst());

        after(Duration.ofHours(3));
        assertThat(instance.isRenewing())
                .as("although the new certificate is called due too")
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 30, -30})
    void theTimeIsChosenOnceWithinTheWindowWhateverOurClockShows(int leadInDays) throws IOException {
        authority.ourLead = Duration.ofDays(leadInDays);
        suggest(24, 48);
        Instant now = authority.clock.instant();
        after(Duration.ZERO);
        Instant chosen = authority.stored().plan().renewAt();
        assertThat(chosen)
                .isBetween(
                        now.plus(Duration.ofHours(24)),
                        now.plus(Duration.ofHours(48)).plusSeconds(1));
        after(Duration.between(now, chosen).minusSeconds(1));
        assertThat(authority.stored().plan().renewAt()).isEqualTo(chosen);
        assertThat(instance.isRenewing()).isFalse();
        after(Duration.ofSeconds(1));
        assertThat(instance.isRenewing()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"7200,PT2H", "0,PT1M", "999999,PT24H", "soon,PT6H"})
    void theAuthoritySaysWhenToAskAgainWithinLimits(String retryAfter, Duration wait) throws IOException {
        suggest(1_000, 1_001);
        authority.renewalInformation = authority.renewalInformation.with("Retry-After", retryAfter);
        after(Duration.ZERO);
        assertWaitsFor(wait, instance);
    }

    @Test
    void badInformationChangesNothingAndNoWindowOutlastsTheCertificate() throws IOException {
        Instant planned = authority.stored().plan().renewAt();
        suggest(-1, -2);
        for (Answer bad : List.of(
                authority.renewalInformation,
                unavailable(),
                Answer.json(200, "application/json", "{}"),
                Answer.json(200, "application/json", "{'suggestedWindow':{'start':'soon','end':1}}"))) {
            authority.renewalInformation = bad;
            after(Duration.ofHours(7));
            assertThat(authority.stored().plan().renewAt()).isEqualTo(planned);
            assertThat(instance.isFailing()).isFalse();
        }
        assertThat(authority.steps).filteredOn("renewal information"::equals).hasSize(4);
        suggest(900_000, 900_001);
        after(Duration.ofHours(7));
        assertThat(authority.stored().plan().renewAt())
                .isAfter(planned)
                .isBefore(first.getNotAfter().toInstant());
    }

    @Test
    void anOrderIsPlacedWithoutReplacesIfTheAuthorityRefusesThat() throws IOException {
        suggest(-2, -1);
        authority.fail("new order", 1, (step, pebble) -> Answer.problem(409, "alreadyReplaced"));
        after(Duration.ofHours(5));
        assertThat(instance.isFailing()).isFalse();
        assertRenewed();
        assertThat(authority.replaced).containsExactly(idOfFirst(), "");
    }

    @Test
    void aRateLimitIsObeyedAlsoOnRequest() throws IOException {
        suggest(-2, -1);
        authority.fail(
                "new order",
                1,
                (step, pebble) -> Answer.problem(429, "rateLimited").with("Retry-After", 172_800));
        after(Duration.ofHours(5));
        instance.requestRenewal();
        assertThat(instance.state()).contains("is valid until", "rate limit");
        assertWaitsFor(Duration.ofDays(2), instance);
        assertThat(authority.replaced).containsExactly(idOfFirst(), idOfFirst());
    }

    @Test
    void aRequestedRenewalIsFinishedByTheServerIfTheCommandDies() throws IOException {
        AcmeCertificate command = authority.newInstance();
        command.requestRenewal();
        command.renewIfDue();
        authority.newInstance().requestRenewal();
        authority.clock.advance(Duration.ofMinutes(1));
        assertRenewed();
        assertThat(authority.replaced).containsExactly("");
    }

    @Test
    void aClockThatIsYearsAheadDoesNotOrderAgainAndAgain() throws IOException {
        authority.ourLead = Duration.ofDays(10_000);
        after(authority.ourLead);
        assertRenewed();
        after(Duration.ofDays(7));
        assertThat(instance.isRenewing()).isFalse();

        authority.clock.advance(authority.ourLead.negated());
        instance.renewIfDue();
        after(Duration.between(
                        first.getNotBefore().toInstant(), first.getNotAfter().toInstant())
                .dividedBy(2));
        assertThat(instance.isRenewing()).as("in time, once the clock is right").isTrue();
    }

    /** The names and values here are those that earlier releases wrote. */
    @Test
    void whatAnEarlierReleaseStoredIsStillUsed() throws Exception {
        String record = "key:https blog.test " + authority.directoryUrl();
        String certificate = authority.database.get(record).orElseThrow();
        KeyPair account = KeyPairGenerator.getInstance("EC").generateKeyPair();
        String accountKeys = Base64.getEncoder()
                        .encodeToString(account.getPublic().getEncoded()) + " "
                + Base64.getEncoder().encodeToString(account.getPrivate().getEncoded());
        authority.database = new InMemoryBlog();
        authority.database.replace(record, null, certificate);
        authority.database.replace("key:acme-account", null, accountKeys);
        authority.database.replace(record + " attempts", null, """
                {"failures":0,"next":"2025-01-01T04:00:00Z","next_after_restart":"2025-01-01T04:00:00Z","failure":""}""");

        instance = authority.newInstance();
        suggest(1_000, 1_001);
        after(Duration.ZERO);
        assertThat(instance.certificate()).contains(first);
        assertThat(authority.steps).containsExactly("directory", "renewal information");

        List<String> accounts = new CopyOnWriteArrayList<>();
        authority.fail("account", 1, (step, pebble) -> {
            Answer answer = pebble.get();
            accounts.add(TestAuthority.readObject(answer.body()).at("/key/x").asText());
            return answer;
        });
        instance.requestRenewal();
        assertRenewed();
        assertThat(accounts).containsExactly((String)
                JoseUtils.publicKeyToJWK(account.getPublic()).get("x"));
    }
}

package org.devlog.application.reading;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;

/** Signed links that show one post, draft or not, until they expire. Nothing about them is stored. */
public final class Previews {
    public static final Duration LONGEST = Duration.ofDays(90);

    private static final int CLAIM_BYTES = 2 * Long.BYTES;
    private static final int TOKEN_BYTES = CLAIM_BYTES + 20;

    private final LiveCatalog live;
    private final SecretKeySpec key;
    private final Clock clock;

    public Previews(LiveCatalog live, byte[] key, Clock clock) {
        this.live = live;
        this.key = new SecretKeySpec(key, "HmacSHA256");
        this.clock = clock;
    }

    /** A path on the public site, and when it stops working. */
    public record Ticket(String path, Instant expiresAt) {}

    public Ticket issue(Post post, Duration life) {
        if (life.compareTo(LONGEST) > 0) {
            throw new Failure.Invalid("expires_in", "is longer than the limit of " + LONGEST.toDays() + " days");
        }
        long expiry = clock.instant().plus(life).getEpochSecond();
        return new Ticket("/preview/" + token(post.id(), expiry), Instant.ofEpochSecond(expiry));
    }

    /** The post that a token shows. A forged token and an expired one are alike unknown. */
    public Post open(String token) {
        if (token.matches("[\\w-]{" + TOKEN_BYTES / 3 * 4 + "}")) {
            ByteBuffer claim = ByteBuffer.wrap(Base64.getUrlDecoder().decode(token));
            long id = claim.getLong();
            long expiry = claim.getLong();
            boolean genuine = MessageDigest.isEqual(token(id, expiry).getBytes(US_ASCII), token.getBytes(US_ASCII));
            if (genuine && clock.instant().getEpochSecond() < expiry) {
                return live.forAuthor().post(id).orElseThrow(Previews::unknown);
            }
        }
        throw unknown();
    }

    /** One of the previewed post's own images. */
    public Image image(String token, String imageId) {
        Post post = open(token);
        return live.snapshot()
                .catalog()
                .image(imageId)
                .filter(image -> post.uses(imageId))
                .orElseThrow(() -> Find.missing("image", imageId));
    }

    private String token(long postId, long expiry) {
        ByteBuffer token = ByteBuffer.allocate(TOKEN_BYTES).putLong(postId).putLong(expiry);
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            mac.update(token.array(), 0, CLAIM_BYTES);
            token.put(mac.doFinal(), 0, token.remaining());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has HMAC-SHA256", e);
        }
        return Base64.getUrlEncoder().encodeToString(token.array());
    }

    private static Failure unknown() {
        return new Failure.NotFound("This preview link is not valid, or has expired.");
    }
}

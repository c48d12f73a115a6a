package org.devlog.application.signing;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;

/** Signs and checks the token in a preview link. It holds a post's id and an expiry, and is stored nowhere. */
public final class PreviewTokens {
    private static final int CLAIM_BYTES = 2 * Long.BYTES;
    private static final int TOKEN_BYTES = CLAIM_BYTES + 20;
    private static final Pattern SHAPE = Pattern.compile("[\\w-]{" + TOKEN_BYTES / 3 * 4 + "}");

    private final byte[] key;

    public PreviewTokens(byte[] key) {
        this.key = key.clone();
    }

    public String sign(long postId, Instant expiry) {
        return sign(postId, expiry.getEpochSecond());
    }

    /** Returns the id of the token's post, unless the token is forged or has expired. */
    public Optional<Long> verify(String token, Instant now) {
        if (!SHAPE.matcher(token).matches()) {
            return Optional.empty();
        }
        ByteBuffer claim = ByteBuffer.wrap(Base64.getUrlDecoder().decode(token));
        long postId = claim.getLong();
        long expiry = claim.getLong();
        return Optional.of(postId).filter(id -> Hmac.same(sign(id, expiry), token) && now.getEpochSecond() < expiry);
    }

    private String sign(long postId, long expiry) {
        byte[] claim =
                ByteBuffer.allocate(CLAIM_BYTES).putLong(postId).putLong(expiry).array();
        ByteBuffer token = ByteBuffer.allocate(TOKEN_BYTES).put(claim);
        token.put(Hmac.sign(key, claim), 0, token.remaining());
        return Base64.getUrlEncoder().encodeToString(token.array());
    }
}

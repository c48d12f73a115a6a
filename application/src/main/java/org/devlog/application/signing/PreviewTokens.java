package org.devlog.application.signing;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.devlog.domain.post.Post;

/**
 * Signs and checks the token in a preview link, which is stored nowhere. It holds a post's id and an expiry. Its
 * signature also covers when the post was made, so it can never show another post that gets the same id.
 */
public final class PreviewTokens {
    private static final int CLAIM_BYTES = 2 * Long.BYTES;
    private static final int TOKEN_BYTES = CLAIM_BYTES + 20;
    /** Matches a token, which is 48 characters of URL-safe Base64, such as {@code AAAAAAAAAAEAAAAAaDxO…}. */
    private static final Pattern SHAPE = Pattern.compile("[\\w-]{" + TOKEN_BYTES / 3 * 4 + "}");

    private final byte[] key;
    private final Predicate<Instant> beforeAnyRestore;

    /**
     * Links in the first format did not sign when the post was made. Such a link is accepted only if
     * {@code beforeAnyRestore} is true for that time, because a restore can give an id to another post.
     */
    public PreviewTokens(byte[] key, Predicate<Instant> beforeAnyRestore) {
        this.key = key.clone();
        this.beforeAnyRestore = beforeAnyRestore;
    }

    public String sign(Post post, Instant expiry) {
        return token(
                post.id(), expiry.getEpochSecond(), post.stamp().insertedAt().toEpochMilli());
    }

    /** Returns the token's post, unless the token is forged or has expired. */
    public Optional<Post> verify(String token, Instant now, LongFunction<Optional<Post>> posts) {
        if (!SHAPE.matcher(token).matches()) {
            return Optional.empty();
        }
        ByteBuffer claim = ByteBuffer.wrap(Base64.getUrlDecoder().decode(token));
        long id = claim.getLong();
        long expiry = claim.getLong();
        if (now.getEpochSecond() >= expiry) {
            return Optional.empty();
        }
        return posts.apply(id).filter(post -> {
            Instant made = post.stamp().insertedAt();
            return Hmac.same(token(id, expiry, made.toEpochMilli()), token)
                    || (Hmac.same(token(id, expiry), token) && beforeAnyRestore.test(made));
        });
    }

    /** Makes a token that holds the first two numbers, and a signature of all of them. */
    private String token(long... numbers) {
        ByteBuffer signed = ByteBuffer.allocate(numbers.length * Long.BYTES);
        signed.asLongBuffer().put(numbers);
        ByteBuffer token = ByteBuffer.allocate(TOKEN_BYTES).put(signed.array(), 0, CLAIM_BYTES);
        token.put(Hmac.sign(key, signed.array()), 0, token.remaining());
        return Base64.getUrlEncoder().encodeToString(token.array());
    }
}

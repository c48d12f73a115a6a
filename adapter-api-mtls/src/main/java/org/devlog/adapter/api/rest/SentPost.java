package org.devlog.adapter.api.rest;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.posts.FileInput;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.format.merge.ConflictMarkers;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.format.text.TextDecoding;
import org.jspecify.annotations.Nullable;

/**
 * The body of a request that writes a post. It came as JSON or as a Markdown file.
 *
 * @param digest the digest of the body's bytes, which tells whether an idempotency key is used for the same body again
 */
record SentPost(PostInput input, List<String> warnings, String digest) {
    /** Matches a parameter of Content-Type such as {@code charset="UTF-16"}, and captures the name. */
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([\\w.:-]+)");

    static SentPost nothing() {
        return new SentPost(PostInput.NOTHING, List.of(), "");
    }

    static SentPost read(HttpRequest<?> request, ZoneId zone) {
        byte[] bytes = RequestBodies.bytes(request);
        String type = RequestBodies.contentType(request);
        if (type.equals("text/markdown") || type.equals("text/x-markdown")) {
            return ofFile(request, bytes, zone);
        }
        boolean isPlainPatch = request.getMethod() == HttpMethod.PATCH && !RequestBodies.isMergePatch(request);
        PostFields fields = new PostFields(
                RequestBodies.fields(request, bytes),
                isPlainPatch ? PostFields.Blanks.IGNORE : PostFields.Blanks.CLEAR,
                zone);
        return new SentPost(
                request.getMethod() == HttpMethod.PUT ? fields.input().clearingTheRest() : fields.input(),
                fields.warnings(),
                Digest.of(bytes));
    }

    private static SentPost ofFile(HttpRequest<?> request, byte[] bytes, ZoneId zone) {
        if (bytes.length > PostFile.LARGEST_BYTES) {
            throw new Failure.TooLarge("content", "is larger than the limit of 4 MiB");
        }
        TextDecoding.Decoded decoded = TextDecoding.decode(bytes, charset(request));
        ConflictMarkers.requireNone(decoded.text());
        PostFile file = PostFileReader.read(decoded.text(), "", zone);
        PostText content = PostText.of(file.content());
        PostInput input = request.getMethod() == HttpMethod.PATCH
                ? FileInput.changing(file, content)
                : FileInput.replacing(file, content);
        List<String> warnings = new ArrayList<>(decoded.warnings());
        file.warnings().forEach(warning -> warnings.add(warning.toString()));
        return new SentPost(input, warnings, Digest.of(bytes));
    }

    private static @Nullable Charset charset(HttpRequest<?> request) {
        Matcher parameter = CHARSET.matcher(requireNonNull(request.getHeaders().get(HttpHeaders.CONTENT_TYPE)));
        try {
            return parameter.find() ? Charset.forName(parameter.group(1)) : null;
        } catch (IllegalArgumentException unknown) {
            throw new Failure.Unreadable("There is no charset " + parameter.group(1) + ".");
        }
    }
}

package org.devlog.adapter.api.rest;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.adapter.api.RequestBodies;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.posts.FileInput;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.format.Warning;
import org.devlog.format.merge.ConflictMarkers;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.format.text.TextDecoding;
import org.jspecify.annotations.Nullable;

/** A write's body, whichever form it came in. */
record SentPost(PostInput input, List<String> warnings, String digest) {
    static SentPost nothing() {
        return new SentPost(PostInput.NOTHING, List.of(), "");
    }

    static SentPost read(HttpRequest<?> request, ZoneId zone) {
        byte[] bytes = RequestBodies.bytes(request);
        String type = RequestBodies.type(request);
        boolean patch = request.getMethod() == HttpMethod.PATCH;
        if (type.equals("text/markdown") || type.equals("text/x-markdown")) {
            return ofFile(request, bytes, zone);
        }
        PostFields fields = new PostFields(
                RequestBodies.fields(request, bytes),
                patch && !type.contains("merge-patch") ? PostFields.Blanks.IGNORED : PostFields.Blanks.CLEAR,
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
        ConflictMarkers.refuse(decoded.text());
        PostFile file = PostFileReader.read(decoded.text(), "", zone);
        PostText content = PostText.of(file.content());
        return new SentPost(
                request.getMethod() == HttpMethod.PATCH
                        ? FileInput.changing(file, content)
                        : FileInput.replacing(file, content),
                Stream.concat(
                                decoded.warnings().stream(),
                                file.warnings().stream().map(Warning::toString))
                        .toList(),
                Digest.of(bytes));
    }

    private static @Nullable Charset charset(HttpRequest<?> request) {
        Matcher named = Pattern.compile("(?i)charset=\"?([\\w.:-]+)")
                .matcher(requireNonNull(request.getHeaders().get(HttpHeaders.CONTENT_TYPE)));
        try {
            return named.find() ? Charset.forName(named.group(1)) : null;
        } catch (IllegalArgumentException unknown) {
            throw new Failure.Unreadable("There is no charset " + named.group(1) + ".");
        }
    }
}

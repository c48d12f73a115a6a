package org.devlog.cli.watch;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The preview shows drafts, so each of its ports answers only its own pages, and programs on this machine. */
public final class OwnPages {
    public static final String REFUSAL = "The preview answers only its own pages. Open it as localhost.";

    /** Matches the Host header of a request for this machine, such as {@code localhost:4000}. */
    private static final Pattern LOCAL_HOST =
            Pattern.compile("(?i)(?:localhost|127\\.0\\.0\\.1|\\[::1])(?::\\d{1,5}+)?+");

    private OwnPages() {}

    /**
     * Tells whether a request may be answered. Another site could point its own name at this machine, which shows in
     * {@code Host}. It could also fetch or embed the preview, which the browser says in other headers.
     *
     * @param header returns the value of one of the request's headers, or null
     */
    public static boolean sent(Function<String, @Nullable String> header) {
        String host = requireNonNullElse(header.apply("Host"), "");
        String origin = header.apply("Origin");
        if (!LOCAL_HOST.matcher(host).matches() || (origin != null && !origin.endsWith("://" + host))) {
            return false;
        }
        String site = requireNonNullElse(header.apply("Sec-Fetch-Site"), "none");
        // A link from another site opens a page of its own, which that site cannot read.
        return site.equals("none") || site.equals("same-origin") || "document".equals(header.apply("Sec-Fetch-Dest"));
    }
}

package org.devlog.apimodel.answers;

import java.time.Instant;

/** A link that shows a post to whoever has it, until it expires. */
public record PreviewJson(String url, Instant expiresAt) {}

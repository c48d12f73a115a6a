package org.devlog.apimodel.requests;

import org.jspecify.annotations.Nullable;

/** Asks for a preview link that works for this many seconds. Null stands for a week. */
public record PreviewRequest(@Nullable Long expiresIn) {}

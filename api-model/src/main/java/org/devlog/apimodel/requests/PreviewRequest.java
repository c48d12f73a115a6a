package org.devlog.apimodel.requests;

import org.jspecify.annotations.Nullable;

/** Asks for a preview link that works for this many seconds. Null means one week. */
public record PreviewRequest(@Nullable Long expiresIn) {}

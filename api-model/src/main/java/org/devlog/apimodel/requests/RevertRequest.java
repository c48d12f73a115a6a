package org.devlog.apimodel.requests;

import org.jspecify.annotations.Nullable;

/** Asks for an earlier revision. Null stands for the one before the latest. */
public record RevertRequest(@Nullable Long revision) {}

package org.devlog.apimodel.requests;

import org.jspecify.annotations.Nullable;

/** Asks to go back to an earlier revision. Null means the revision before the latest. */
public record RevertRequest(@Nullable Long revision) {}

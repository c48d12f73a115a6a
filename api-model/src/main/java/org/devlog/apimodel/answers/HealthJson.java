package org.devlog.apimodel.answers;

import org.jspecify.annotations.Nullable;

/** The answer of a health check. Only the check for readiness reports on the database. */
public record HealthJson(String status, @Nullable String database) {}

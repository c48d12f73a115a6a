package org.devlog.adapter.persistence.hrana;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of one statement. The values have the same types as in {@link SqlStatement}. */
public record StatementResult(List<String> columns, List<List<@Nullable Object>> rows, int changed) {}

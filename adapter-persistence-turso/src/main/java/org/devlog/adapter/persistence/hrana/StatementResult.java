package org.devlog.adapter.persistence.hrana;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one statement gave. Values are typed as in {@link SqlStatement}. */
public record StatementResult(List<String> columns, List<List<@Nullable Object>> rows, int changed) {}

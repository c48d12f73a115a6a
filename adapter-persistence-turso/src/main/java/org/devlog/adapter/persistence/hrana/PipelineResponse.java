package org.devlog.adapter.persistence.hrana;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;

/**
 * The server's answer to a {@link PipelineRequest}. A malformed answer causes an SQLException, and no other exception.
 */
public final class PipelineResponse {
    private final JsonNode body;

    private PipelineResponse(JsonNode body) {
        this.body = body;
    }

    public static PipelineResponse read(byte[] bytes) throws SQLException {
        try {
            JsonNode body = PipelineRequest.JSON.readTree(bytes);
            if (!body.path("results").isArray()) {
                throw malformed();
            }
            return new PipelineResponse(body);
        } catch (IOException e) {
            throw malformed();
        }
    }

    @Nullable
    String baton() {
        return body.path("baton").textValue();
    }

    @Nullable
    String baseUrl() {
        return body.path("base_url").textValue();
    }

    /** Returns the results of the first {@code count} statements, or the error of the first that failed. */
    public List<StatementResult> results(int count) throws SQLException {
        JsonNode first = body.path("results").path(0);
        refuseIfError(first.path("error"));
        JsonNode batch = first.path("response").path("result");
        List<StatementResult> results = new ArrayList<>();
        for (int step = 0; step < count; step++) {
            refuseIfError(batch.path("step_errors").path(step));
            JsonNode result = batch.path("step_results").path(step);
            if (result.isNull()) {
                throw new SQLException("The database ended the transaction before it was complete");
            }
            results.add(result(result));
        }
        return results;
    }

    private static void refuseIfError(JsonNode error) throws SQLException {
        if (error.isObject()) {
            throw new SQLException(error.path("code").asText("") + " "
                    + Text.shorten(Text.oneLine(error.path("message").asText()), 300));
        }
    }

    private static StatementResult result(JsonNode result) throws SQLException {
        if (!result.path("cols").isArray() || !result.path("rows").isArray()) {
            throw malformed();
        }
        List<String> columns = new ArrayList<>();
        result.path("cols").forEach(column -> columns.add(column.path("name").asText()));
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (JsonNode cells : result.path("rows")) {
            List<@Nullable Object> row = new ArrayList<>();
            for (JsonNode cell : cells) {
                row.add(value(cell));
            }
            if (row.size() != columns.size()) {
                throw malformed();
            }
            rows.add(row);
        }
        return new StatementResult(
                columns, rows, result.path("affected_row_count").asInt());
    }

    private static @Nullable Object value(JsonNode cell) throws SQLException {
        try {
            return switch (cell.path("type").asText()) {
                case "null" -> null;
                case "integer" -> Long.valueOf(cell.required("value").asText());
                case "float" -> cell.required("value").asDouble();
                case "text" -> cell.required("value").asText();
                case "blob" ->
                    Base64.getDecoder().decode(cell.required("base64").asText());
                default -> throw malformed();
            };
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
    }

    private static SQLException malformed() {
        return new SQLException("The answer is not Hrana, so this may not be a libSQL server");
    }
}

package org.devlog.adapter.persistence.hrana;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One request of Hrana 3 in JSON: a batch in which each statement runs only if the one before it succeeded. */
record PipelineRequest(
        @Nullable String baton, List<SqlStatement> statements, boolean insideTransaction, boolean close) {
    static final ObjectMapper JSON = new ObjectMapper();

    byte[] bytes() throws IOException {
        ObjectNode body = JSON.createObjectNode().put("baton", baton);
        ArrayNode requests = body.putArray("requests");
        if (!statements.isEmpty()) {
            ArrayNode steps =
                    requests.addObject().put("type", "batch").putObject("batch").putArray("steps");
            statements.forEach(sql -> addStep(steps, sql));
        }

        if (close) {
            requests.addObject().put("type", "close");
        }
        return JSON.writeValueAsBytes(body);
    }

    private void addStep(ArrayNode steps, SqlStatement sql) {
        int number = steps.size();
        ObjectNode step = steps.addObject();
        if (number > 0) {
            step.putObject("condition").put("type", "ok").put("step", number - 1);
        } else if (insideTransaction) {
            // If the server has ended the transaction, the statements must not run outside it.
            step.putObject("condition").put("type", "not").putObject("cond").put("type", "is_autocommit");
        }
        ArrayNode arguments = step.putObject("stmt")
                .put("sql", sql.text())
                .put("want_rows", true)
                .putArray("args");
        sql.arguments().forEach(argument -> write(arguments.addObject(), argument));
    }

    /** Integers go as text, because JSON numbers lose their last bits past 2^53. */
    private static void write(ObjectNode value, @Nullable Object argument) {
        if (argument == null) {
            value.put("type", "null");
        } else if (argument instanceof byte[] bytes) {
            value.put("type", "blob").put("base64", bytes);
        } else if (argument instanceof Double number) {
            value.put("type", "float").put("value", number);
        } else {
            value.put("type", argument instanceof Long ? "integer" : "text").put("value", argument.toString());
        }
    }
}

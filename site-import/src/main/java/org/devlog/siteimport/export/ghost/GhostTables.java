package org.devlog.siteimport.export.ghost;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.devlog.domain.Failure;
import org.devlog.siteimport.export.ExportText;

/**
 * Streams the rows of some of a Ghost export's tables. The others, which hold its members, users and keys, are
 * skipped.
 */
final class GhostTables {
    static final ObjectMapper JSON = new ObjectMapper();

    /** The names of the objects and arrays around the tables. One that has no name counts as "". */
    private static final Set<String> WRAPPERS = Set.of("", "db", "data");

    private GhostTables() {}

    interface Receiver {
        void accept(String table, JsonNode row) throws IOException;
    }

    /** Returns whether any of the tables was there. */
    static boolean read(Path file, Set<String> tables, Receiver receiver) throws IOException {
        boolean found = false;
        try (Reader text = ExportText.open(file);
                JsonParser json = JSON.createParser(text)) {
            while (json.nextToken() != null) {
                String name = requireNonNullElse(json.currentName(), "");
                if (json.currentToken() == JsonToken.START_ARRAY && tables.contains(name)) {
                    found = true;
                    while (json.nextToken() == JsonToken.START_OBJECT) {
                        receiver.accept(name, JSON.readTree(json));
                    }
                } else if (json.currentToken().isStructStart() && !WRAPPERS.contains(name)) {
                    json.skipChildren();
                }
            }
            return found;
        } catch (JsonProcessingException e) {
            throw new Failure.Unreadable(
                    file + (e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr())
                            + ": This is not valid JSON, and may be cut short.");
        }
    }

    /** Returns a field's text unless it is blank. Removes the placeholder that Ghost writes for the site's own URL. */
    static Optional<String> text(JsonNode row, String field) {
        String text = row.path(field).asText("").replace("__GHOST_URL__", "");
        return text.isBlank() ? Optional.empty() : Optional.of(text);
    }
}

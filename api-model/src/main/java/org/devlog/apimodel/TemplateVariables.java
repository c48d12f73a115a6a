package org.devlog.apimodel;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;

/**
 * Copies a page's model into maps, for both listeners' templates. Thymeleaf reads a map far faster than it calls a
 * record's methods.
 */
public final class TemplateVariables {
    private static final ObjectMapper TO_MAPS =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_EMPTY);
    private static final TypeReference<Map<String, Object>> VARIABLES = new TypeReference<>() {};

    private TemplateVariables() {}

    /** Null values, empty strings and empty lists are left out. */
    public static Map<String, Object> of(Record model) {
        return TO_MAPS.convertValue(model, VARIABLES);
    }
}

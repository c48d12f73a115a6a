package org.devlog.apimodel;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/** An answer that holds one object, and the warnings from the write that made it. */
public record Data<T>(
        T data, @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> warnings) {
    public static <T> Data<T> of(T data) {
        return new Data<>(data, List.of());
    }
}

package org.devlog.apimodel;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;

/** A request's named values, such as a query string or a form. */
public record Params(Map<String, List<String>> values) {
    /** A whole number from 1, such as {@code 12} or {@code 007}. */
    private static final Pattern POSITIVE_NUMBER = Pattern.compile("0*+[1-9][0-9]*+");

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** Returns the last value with that name, or an empty string if there is none. */
    public String text(String name) {
        List<String> all = all(name);
        return all.isEmpty() ? "" : all.get(all.size() - 1);
    }

    /** Reads a whole number from 1. A number of more than nine digits is read as 999,999,999. */
    public int number(String name, int fallback) {
        String text = text(name).strip();
        if (text.isEmpty()) {
            return fallback;
        }
        if (!POSITIVE_NUMBER.matcher(text).matches()) {
            throw new Failure.Invalid(name, "must be a whole number from 1");
        }
        return text.length() > 9 ? 999_999_999 : Integer.parseInt(text);
    }

    public boolean flag(String name, boolean fallback) {
        return switch (text(name).toLowerCase(Locale.ROOT)) {
            case "" -> fallback;
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw new Failure.Invalid(name, "must be true or false");
        };
    }
}

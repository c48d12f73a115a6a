package org.devlog.format.frontmatter;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A front matter value. Scalars stay text, as typed, so that {@code no} and {@code 1.10} mean what the author sees. */
public sealed interface FrontMatterValue {
    /** How deeply lists and tables may be nested. */
    int MAX_DEPTH = 20;

    /** Returns the value as one line of YAML. */
    String yaml();

    /** A single value. It is {@code unquoted} if it was written without quotes, as numbers and booleans are. */
    record Scalar(String text, boolean unquoted) implements FrontMatterValue {
        /** Matches text that is safe in YAML without quotes, such as {@code -1.10} or {@code 2024-03-01T09:30:00Z}. */
        private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("-?\\w(?:[\\w.:+-]*\\w)?");

        boolean isNull() {
            return text.isBlank() || (unquoted && (text.equals("~") || text.equals("null")));
        }

        @Override
        public String yaml() {
            if (unquoted && isNull()) {
                return "null";
            }
            return unquoted && NEEDS_NO_QUOTES.matcher(text).matches() ? text : quoted(text);
        }

        private static String quoted(String text) {
            StringBuilder quoted = new StringBuilder("\"");
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c == '"' || c == '\\') {
                    quoted.append('\\').append(c);
                } else if (c == '\n') {
                    quoted.append("\\n");
                } else if (Character.isISOControl(c) || "\u2028\u2029\ufeff\ufffe\uffff".indexOf(c) >= 0) {
                    quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
                } else {
                    quoted.append(c);
                }
            }
            return quoted.append('"').toString();
        }
    }

    /** A list. */
    record Items(List<FrontMatterValue> items) implements FrontMatterValue {
        public static Items ofTexts(List<String> texts) {
            return new Items(texts.stream()
                    .<FrontMatterValue>map(text -> new Scalar(text, false))
                    .toList());
        }

        @Override
        public String yaml() {
            return items.stream().map(FrontMatterValue::yaml).collect(Collectors.joining(", ", "[", "]"));
        }
    }

    /** Keys and values, in the file's order. */
    record Table(List<Entry> entries) implements FrontMatterValue {
        @Override
        public String yaml() {
            return entries.stream().map(Entry::yaml).collect(Collectors.joining(", ", "{", "}"));
        }
    }

    /** A key, its value, and the line of the file that it is on. */
    record Entry(String key, FrontMatterValue value, int line) {
        public String yaml() {
            return (key.equals("null") ? key : new Scalar(key, true).yaml()) + ": " + value.yaml();
        }
    }
}

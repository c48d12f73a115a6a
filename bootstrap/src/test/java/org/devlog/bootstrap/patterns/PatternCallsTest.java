package org.devlog.bootstrap.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PatternCallsTest {
    private static final PatternCalls CALLS = new PatternCalls();

    @BeforeAll
    static void readSample() throws Exception {
        try (InputStream classFile = Sample.class.getResourceAsStream("PatternCallsTest$Sample.class")) {
            CALLS.read(classFile.readAllBytes());
        }
    }

    @Test
    void findsHowEachConstantIsUsed() {
        Map<String, Set<Use>> uses = new TreeMap<>();
        CALLS.usesByConstant().forEach((name, found) -> uses.put(withoutClass(name), found));
        assertThat(uses)
                .isEqualTo(Map.of(
                        "WHOLE", Set.of(Use.MATCHES),
                        "ONCE", Set.of(Use.FIND_FIRST),
                        "IN_LOOP", Set.of(Use.FIND_ALL),
                        "PASSED_ON", Set.of(Use.LOOKING_AT),
                        "LOST", Set.of(Use.MATCHES, Use.FIND_ALL)));
    }

    @Test
    void findsThePatternsThatAreNotConstants() {
        assertThat(CALLS.hidden())
                .map(PatternCallsTest::withoutClass)
                .containsExactlyInAnyOrder("<clinit>", "compiles", "refers", "replaces", "splitsAtPattern");
    }

    private static String withoutClass(String name) {
        return name.substring(name.indexOf('.') + 1);
    }

    /** Only its class file is read. */
    static final class Sample {
        static final Pattern WHOLE = Pattern.compile("a");
        static final Pattern ONCE = Pattern.compile("b");
        static final Pattern IN_LOOP = Pattern.compile("c");
        static final Pattern PASSED_ON = Pattern.compile("d");
        static final Pattern LOST = Pattern.compile("e");
        static final List<Pattern> IN_LIST = List.of(LOST, Pattern.compile("f"));

        boolean uses(String text) {
            int count = 0;
            Matcher each = IN_LOOP.matcher(text);
            while (each.find()) {
                count += ONCE.matcher(each.group()).find() ? 1 : 0;
            }
            return count > 0
                    && WHOLE.matcher(text).matches()
                    && starts(PASSED_ON, text)
                    && LOST.matcher(text).matches();
        }

        boolean starts(Pattern pattern, String text) {
            return pattern.matcher(text).lookingAt();
        }

        Pattern compiles(String glob) {
            return Pattern.compile(glob);
        }

        List<Pattern> refers(List<String> globs) {
            return globs.stream().map(Pattern::compile).toList();
        }

        String replaces(String text) {
            return text.replaceAll(" +", " ");
        }

        String[] splitsAtPattern(String text) {
            return text.split(", *", -1);
        }

        String[] splitsAtComma(String text) {
            return text.split(",", -1);
        }
    }
}

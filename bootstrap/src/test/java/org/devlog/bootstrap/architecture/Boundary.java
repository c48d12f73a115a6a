package org.devlog.bootstrap.architecture;

import com.tngtech.archunit.lang.ArchRule;
import java.util.List;

/**
 * One architecture rule, with a few classes that break it. The test compiles them to show that the rule can fail.
 *
 * @param name says what the rule demands
 */
record Boundary(String name, ArchRule rule, List<Sample> breach) {
    Boundary(String name, ArchRule rule, Sample... breach) {
        this(name, rule, List.of(breach));
    }

    /**
     * A class in the style of Devlog's own.
     *
     * @param name its name below {@code org.devlog}
     */
    record Sample(String name, String annotations, String body) {
        static Sample empty(String name) {
            return new Sample(name, "", "");
        }

        static Sample withField(String name, String type) {
            return new Sample(name, "", type + " field;");
        }

        String simpleName() {
            return name.substring(name.lastIndexOf('.') + 1);
        }

        String source() {
            String packageName = name.substring(0, name.lastIndexOf('.'));
            return "package org.devlog.%s; %s public class %s { %s }"
                    .formatted(packageName, annotations, simpleName(), body);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}

package org.devlog.bootstrap.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Describes the Java API that Devlog offers, with one line for each thing that a program may rely on. A comparison of
 * jars would need the released jar, which is neither published nor kept in the repository.
 */
final class OfferedApi {
    /** Starts the line of a method that an implementer has to write. */
    static final String REQUIRED = "requires ";

    private static final Pattern OFFERED = Pattern.compile("org\\.devlog\\.(domain\\.(?!Posts$).*"
            + "|application\\.(authoring\\.port\\..*|provider\\..*|storage\\.(BlogReader|Changes|SearchIndex)\\b.*"
            + "|contract\\.(StorageContract|WritingContract|ErasingContract|OutageContract|Storage|InMemoryBlog)))");

    private OfferedApi() {}

    /** Prints today's API, for the listing that a release adds. */
    public static void main(String[] arguments) {
        describe(types()).forEach((type, lines) -> {
            System.out.println(type);
            lines.forEach(line -> System.out.println("  " + line));
        });
    }

    static List<Class<?>> types() {
        return new ClassFileImporter()
                .importPackages("org.devlog.domain", "org.devlog.application").stream()
                        .filter(type -> OFFERED.matcher(type.getName()).matches())
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(OfferedApi::isReachable)
                        .toList();
    }

    static Map<String, Set<String>> describe(List<Class<?>> types) {
        Map<String, Set<String>> all = new TreeMap<>();
        types.forEach(type -> all.put(type.getName(), new TreeSet<>(lines(type).toList())));
        return all;
    }

    /** Reads what {@link #main} printed. */
    static Map<String, Set<String>> parse(String listing) {
        Map<String, Set<String>> all = new TreeMap<>();
        String type = "";
        for (String line : listing.lines().toList()) {
            if (line.startsWith(" ")) {
                all.get(type).add(line.strip());
            } else {
                type = line;
                all.put(type, new TreeSet<>());
            }
        }
        return all;
    }

    /** Lists what a program that was written against the released API would miss, or would now have to implement. */
    static List<String> breaks(Map<String, Set<String>> released, Map<String, Set<String>> today) {
        List<String> breaks = new ArrayList<>();
        released.forEach((type, then) -> {
            Set<String> now = today.getOrDefault(type, Set.of());
            then.stream()
                    .filter(line -> !line.startsWith(REQUIRED) && !now.contains(line))
                    .forEach(line -> breaks.add(type + " lost: " + line));
            now.stream()
                    .filter(line -> line.startsWith(REQUIRED) && !then.contains(line))
                    .forEach(line -> breaks.add(type + " now " + line));
        });
        return breaks;
    }

    private static Stream<String> lines(Class<?> type) {
        boolean extensible = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
        List<String> lines = new ArrayList<>();
        lines.add((extensible ? "extensible " : "") + (type.isInterface() ? "interface" : "class"));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> lines.add("is a " + parent.getTypeName()));
        visible(type.getDeclaredFields()).forEach(field -> lines.add(field.toGenericString()));
        visible(type.getDeclaredConstructors()).forEach(constructor -> lines.add(constructor.toGenericString()));
        visible(type.getDeclaredMethods())
                .filter(method -> !Set.of("equals", "hashCode", "toString").contains(method.getName()))
                .forEach(method -> lines.add(signature(method)));
        Stream.concat(Stream.of(type.getMethods()), visible(type.getDeclaredMethods()))
                .filter(method -> extensible && Modifier.isAbstract(method.getModifiers()))
                .forEach(method -> lines.add(REQUIRED + signature(method)));
        return lines.stream().map(line -> line.replace(type.getName() + ".", "").replace("java.lang.", ""));
    }

    private static String signature(Method method) {
        return method.toGenericString().replaceAll("\\b(abstract|default|synchronized) ", "");
    }

    private static <T extends Member> Stream<T> visible(T[] members) {
        return Stream.of(members)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    }

    private static boolean isReachable(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isReachable(type.getEnclosingClass()));
    }
}

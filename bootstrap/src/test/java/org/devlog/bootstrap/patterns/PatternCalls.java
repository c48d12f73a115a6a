package org.devlog.bootstrap.patterns;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Finds each pattern constant in class files, with the ways in which the code uses it.
 *
 * <p>A <em>holder</em> is a constant, such as {@code org/devlog/domain/Slug.WORD}, or a method that takes a pattern or
 * a matcher. A constant has its own uses, and those of each method that it is passed to.
 */
final class PatternCalls {
    private final Set<String> constants = new HashSet<>();
    private final Set<String> methods = new HashSet<>();
    private final Map<String, Set<Use>> uses = new HashMap<>();
    private final Map<String, Set<String>> passedTo = new HashMap<>();
    private final Set<String> hidden = new TreeSet<>();

    void read(byte[] classFile) throws AnalyzerException {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_DEBUG);
        for (MethodNode method : type.methods) {
            if (PatternFlow.concerns(method)) {
                methods.add(type.name + "." + method.name);
                new Analyzer<>(new PatternFlow(type.name, method, this)).analyze(type.name, method);
            }
        }
    }

    void addConstant(String name) {
        constants.add(name);
    }

    void addUse(String holder, Use use) {
        uses.computeIfAbsent(holder, name -> new HashSet<>()).add(use);
    }

    void addPassing(String holder, String method) {
        passedTo.computeIfAbsent(holder, name -> new HashSet<>()).add(method);
    }

    void addHidden(String method) {
        hidden.add(method);
    }

    /** The methods that compile a pattern which no constant holds. Such a pattern cannot be tried. */
    Set<String> hidden() {
        return hidden;
    }

    Map<String, Set<Use>> usesByConstant() {
        Map<String, Set<Use>> found = new TreeMap<>();
        constants.forEach(name -> found.put(name, usesOf(name)));
        return found;
    }

    /** Where the use is not known, the costliest one is assumed. */
    private Set<Use> usesOf(String constant) {
        Set<Use> found = EnumSet.noneOf(Use.class);
        Set<String> seen = new HashSet<>();
        Deque<String> holders = new ArrayDeque<>(Set.of(constant));
        while (!holders.isEmpty()) {
            String holder = holders.pop();
            if (!constants.contains(holder) && !methods.contains(holder)) {
                found.add(Use.FIND_ALL);
            }
            found.addAll(uses.getOrDefault(holder, Set.of()));
            passedTo.getOrDefault(holder, Set.of()).stream().filter(seen::add).forEach(holders::add);
        }
        return found.isEmpty() ? EnumSet.of(Use.FIND_ALL) : found;
    }
}

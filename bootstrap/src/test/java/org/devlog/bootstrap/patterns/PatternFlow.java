package org.devlog.bootstrap.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Follows patterns through one method, and tells {@link PatternCalls} what happens to them. A matcher counts as the
 * pattern that it came from. A value that goes where it cannot be followed, such as into a field, may be used in any way.
 */
final class PatternFlow extends SourceInterpreter {
    private static final String JDK_PATTERN = "java/util/regex/Pattern";
    private static final Set<String> PATTERNS = Set.of(JDK_PATTERN, "org/devlog/format/text/LinearPattern");
    private static final Set<String> MATCHERS =
            Set.of("java/util/regex/Matcher", "org/devlog/format/text/LinearMatcher");
    private static final Set<String> READS_ONLY = Set.of("group", "groupCount", "start", "end", "toMatchResult");
    private static final Set<String> STRING_METHODS = Set.of("matches", "replaceAll", "replaceFirst", "split");

    /** Matches what {@code String.split} handles without a pattern, such as {@code ,} or {@code \.}. */
    private static final Pattern ONE_CHARACTER = Pattern.compile("[^.$|()\\[{^?*+\\\\]|\\\\\\W");

    private final String owner;
    private final MethodNode method;
    private final PatternCalls calls;

    /** Stands for each parameter that is a pattern or a matcher. */
    private final FieldInsnNode parameter;

    PatternFlow(String owner, MethodNode method, PatternCalls calls) {
        super(Opcodes.ASM9);
        this.owner = owner;
        this.method = method;
        this.calls = calls;
        parameter = new FieldInsnNode(Opcodes.GETSTATIC, owner, method.name, "L" + JDK_PATTERN + ";");
    }

    static boolean concerns(MethodNode method) {
        return (method.instructions.size() > 0 && namesRegexType(method.desc))
                || Arrays.stream(method.instructions.toArray())
                        .anyMatch(next -> isPatternField(next) || compiles(calledBy(next)));
    }

    @Override
    public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
        return namesRegexType(type.getDescriptor()) ? new SourceValue(1, parameter) : newValue(type);
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
        return value;
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
        if (instruction.getOpcode() == Opcodes.PUTSTATIC && isPatternField(instruction)) {
            calls.addConstant(nameOf(instruction));
        }
        use(value, Use.FIND_ALL);
        return super.unaryOperation(instruction, value);
    }

    @Override
    public SourceValue binaryOperation(AbstractInsnNode instruction, SourceValue first, SourceValue second) {
        use(second, Use.FIND_ALL);
        return super.binaryOperation(instruction, first, second);
    }

    @Override
    public SourceValue ternaryOperation(
            AbstractInsnNode instruction, SourceValue array, SourceValue index, SourceValue element) {
        use(element, Use.FIND_ALL);
        return super.ternaryOperation(instruction, array, index, element);
    }

    @Override
    public SourceValue naryOperation(AbstractInsnNode instruction, List<? extends SourceValue> values) {
        MethodInsnNode call = calledBy(instruction);
        if (hidesPattern(call, values)) {
            calls.addHidden(owner + "." + method.name);
        }
        if (call.getOpcode() == Opcodes.INVOKEVIRTUAL && namesRegexType("L" + call.owner + ";")) {
            if (call.name.equals("matcher")) {
                return values.get(0);
            }
            if (!READS_ONLY.contains(call.name)) {
                use(values.get(0), useOf(call, values.get(0)));
            }
        } else if (!call.desc.contains("MatchResult;") || namesRegexType(call.desc)) {
            values.stream()
                    .flatMap(PatternFlow::holdersOf)
                    .forEach(holder -> calls.addPassing(holder, call.owner + "." + call.name));
        }
        return super.naryOperation(instruction, values);
    }

    private boolean hidesPattern(MethodInsnNode call, List<? extends SourceValue> values) {
        return compiles(call) && !isStored(call) && !splitsAtOneCharacter(call, values);
    }

    private Use useOf(MethodInsnNode call, SourceValue receiver) {
        return switch (call.name) {
            case "matches", "asMatchPredicate" -> Use.MATCHES;
            case "lookingAt" -> Use.LOOKING_AT;
            case "replaceFirst", "asPredicate" -> Use.FIND_FIRST;
            case "find" -> mayRepeat(call, receiver) ? Use.FIND_ALL : Use.FIND_FIRST;
            default -> Use.FIND_ALL;
        };
    }

    /** A loop repeats a search if the matcher is made before the loop, or if the loop says where to search. */
    private boolean mayRepeat(MethodInsnNode call, SourceValue matcher) {
        if (matcher.insns.size() != 1 || matcher.insns.contains(parameter)) {
            return true;
        }
        InsnList code = method.instructions;
        int made = call.desc.startsWith("()")
                ? code.indexOf(matcher.insns.iterator().next())
                : -1;
        for (AbstractInsnNode next = call; next != null; next = next.getNext()) {
            if (next instanceof JumpInsnNode jump
                    && code.indexOf(jump.label) > made
                    && code.indexOf(jump.label) < code.indexOf(call)) {
                return true;
            }
        }
        return false;
    }

    private boolean isStored(MethodInsnNode call) {
        return method.name.equals("<clinit>") && call.name.equals("compile") && isPatternField(call.getNext());
    }

    private void use(SourceValue value, Use use) {
        holdersOf(value).forEach(holder -> calls.addUse(holder, use));
    }

    /** Returns the call that an instruction makes, or that a lambda or a method reference will make. */
    private static MethodInsnNode calledBy(AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode lambda
                && lambda.bsmArgs.length > 1
                && lambda.bsmArgs[1] instanceof Handle target) {
            return new MethodInsnNode(Opcodes.INVOKEDYNAMIC, target.getOwner(), target.getName(), target.getDesc());
        }
        return instruction instanceof MethodInsnNode call ? call : new MethodInsnNode(Opcodes.NOP, "", "", "");
    }

    private static boolean compiles(MethodInsnNode call) {
        return switch (call.owner) {
            case JDK_PATTERN -> call.name.equals("compile") || call.name.equals("matches");
            case "java/lang/String" -> STRING_METHODS.contains(call.name);
            default -> false;
        };
    }

    private static boolean splitsAtOneCharacter(MethodInsnNode call, List<? extends SourceValue> values) {
        return call.name.equals("split")
                && values.size() > 1
                && values.get(1).insns.size() == 1
                && values.get(1).insns.iterator().next() instanceof LdcInsnNode separator
                && ONE_CHARACTER.matcher(separator.cst.toString()).matches();
    }

    private static Stream<String> holdersOf(SourceValue value) {
        return value.insns.stream().filter(PatternFlow::isPatternField).map(PatternFlow::nameOf);
    }

    private static boolean namesRegexType(String descriptor) {
        return Stream.concat(PATTERNS.stream(), MATCHERS.stream()).anyMatch(type -> descriptor.contains(type + ";"));
    }

    private static boolean isPatternField(AbstractInsnNode instruction) {
        return instruction instanceof FieldInsnNode field
                && PATTERNS.contains(Type.getType(field.desc).getInternalName());
    }

    private static String nameOf(AbstractInsnNode instruction) {
        FieldInsnNode field = (FieldInsnNode) instruction;
        return field.owner + "." + field.name;
    }
}

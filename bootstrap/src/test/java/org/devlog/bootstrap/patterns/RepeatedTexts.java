package org.devlog.bootstrap.patterns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Makes the texts that could slow a pattern down. It writes samples that the pattern matches, repeats each stretch of
 * each sample, and spoils the end, so that the pattern has to go back and try every other way.
 */
final class RepeatedTexts {
    /** Characters to try for a class such as {@code \w}, besides the characters in the pattern itself. */
    private static final String USUAL = "a1 \nA-/.\t\u00e9\u0301\u4e2d\u3042\uac00\u0e01\u0627\u200d\u2600\u0001";

    /** A character that few patterns accept. It is a line end to the JDK, so even {@code .} refuses it. */
    private static final String SPOILER = "\u2029";

    private static final int SAMPLES = 12;
    private static final int SAMPLES_FOR_A_BRANCH = 3;
    private static final int MAX_SAMPLES = 90;

    /** How many steps of a sample a repeated piece may span, unless it begins where the sample begins. */
    private static final int MAX_SPAN = 4;

    private final Random random = new Random(1);
    private final Map<String, List<String>> members = new HashMap<>();
    private final Map<Part, String> groupTexts = new IdentityHashMap<>();
    private final Map<Part, Integer> runs = new IdentityHashMap<>();
    private final Set<RepeatedText> texts = new LinkedHashSet<>();
    private final List<String> alphabet;
    private final int flags;

    private List<String> steps = new ArrayList<>();
    private String previousSample = "";
    private boolean lastStepIsFixed;

    private RepeatedTexts(String source, int flags) {
        this.flags = flags | (source.contains("(?s") ? Pattern.DOTALL : 0);
        this.alphabet = (USUAL + source)
                .codePoints()
                .filter(character ->
                        !Character.isLetterOrDigit(character) || character > 127 || "a1A".indexOf(character) >= 0)
                .distinct()
                .mapToObj(Character::toString)
                .toList();
    }

    static Set<RepeatedText> of(String source, int flags) {
        RepeatedTexts maker = new RepeatedTexts(source, flags);
        Part whole = PatternParser.parse(source);
        long branches = source.chars().filter(c -> "|?*".indexOf(c) >= 0).count();
        for (int i = 0; i < Math.min(MAX_SAMPLES, SAMPLES + SAMPLES_FOR_A_BRANCH * branches); i++) {
            maker.steps = new ArrayList<>();
            maker.lastStepIsFixed = false;
            maker.write(whole, i % 3 == 2);
            maker.repeatEachStretch();
        }
        maker.alphabet.forEach(character -> maker.add("", character, ""));
        return maker.texts;
    }

    private void repeatEachStretch() {
        for (int from = 0; from < steps.size(); from++) {
            int last = from == 0 ? steps.size() : Math.min(steps.size(), from + MAX_SPAN);
            for (int to = from + 1; to <= last; to++) {
                add(join(0, from), join(from, to), join(to, steps.size()));
            }
            // The opener comes again, where the pattern waits for the closer.
            add("", join(0, from) + " ", "");
            add("", join(0, from) + "\n", "");
            // One opener stays open, and other matches follow it.
            add("", join(0, from) + previousSample, "");
        }
        previousSample = join(0, steps.size());
    }

    private void add(String start, String piece, String rest) {
        if (!piece.isEmpty()) {
            texts.add(new RepeatedText(start, piece, "!" + SPOILER + "!"));
            if (rest.length() > 1 && random.nextInt(3) == 0) {
                texts.add(new RepeatedText(
                        start, piece, rest.substring(0, 1 + random.nextInt(rest.length())) + SPOILER + "!"));
            }
        }
    }

    private String join(int from, int to) {
        return String.join("", steps.subList(from, to));
    }

    /** Appends a sample of the part. An odd sample takes any member of a class, and a usual one takes a common member. */
    private void write(Part part, boolean odd) {
        if (part instanceof Part.OneOf oneOf) {
            writeCharacter(oneOf, odd);
        } else if (part instanceof Part.Choice choice) {
            int start = steps.size();
            lastStepIsFixed = false;
            pick(choice.alternatives()).forEach(next -> write(next, odd));
            groupTexts.put(choice, join(start, steps.size()));
            lastStepIsFixed = false;
        } else if (part instanceof Part.Repeat repeat) {
            writeRepeat(repeat, odd);
        } else if (part instanceof Part.BackReference reference) {
            steps.add(groupTexts.getOrDefault(reference.group(), ""));
        } else if (random.nextInt(3) == 0) {
            steps.add("\n");
        }
    }

    private void writeCharacter(Part.OneOf oneOf, boolean odd) {
        List<String> candidates = members.computeIfAbsent(oneOf.source(), this::membersOf);
        boolean fixed = candidates.size() == 1;
        String character = pick(odd ? candidates : candidates.subList(0, Math.min(4, candidates.size())));
        if (fixed && lastStepIsFixed) {
            steps.add(steps.remove(steps.size() - 1) + character);
        } else {
            steps.add(character);
        }
        lastStepIsFixed = fixed;
    }

    private void writeRepeat(Part.Repeat repeat, boolean odd) {
        int count = Math.max(repeat.min(), random.nextInt(3) == 0 ? 0 : 1);
        if (repeat.max() > count && !(repeat.body() instanceof Part.OneOf) && random.nextInt(3) == 0) {
            count++;
        }
        lastStepIsFixed = false;
        if (repeat.body() instanceof Part.OneOf oneOf && repeat.max() > 1) {
            // Each member of a class can be the one that a neighbouring part accepts too.
            String start = join(0, steps.size());
            members.computeIfAbsent(oneOf.source(), this::membersOf).forEach(member -> addRun(start, member, oneOf));
        }
        int start = steps.size();
        for (int i = 0; i < count; i++) {
            write(repeat.body(), odd);
        }
        if (repeat.min() > 1) {
            String whole = join(start, steps.size());
            steps.subList(start, steps.size()).clear();
            steps.add(whole);
        }
        lastStepIsFixed = false;
    }

    private void addRun(String start, String member, Part.OneOf of) {
        if (runs.merge(of, 1, Integer::sum) <= 3 * members.get(of.source()).size()) {
            add(start, member, "");
        }
    }

    private List<String> membersOf(String source) {
        if (source.length() == 1 && !source.equals(".")) {
            return List.of(source);
        }
        Pattern oneOf = Pattern.compile(source, flags);
        List<String> found = alphabet.stream().filter(oneOf.asMatchPredicate()).toList();
        for (int character = 0; found.isEmpty() && character <= Character.MAX_CODE_POINT; character++) {
            if (oneOf.matcher(Character.toString(character)).matches()) {
                found = List.of(Character.toString(character));
            }
        }
        return found;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}

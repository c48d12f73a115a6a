package org.devlog.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.devlog.cli.terminal.Terminal;
import org.devlog.format.text.Phrases;

/**
 * Prints a command's warnings so that they lead to the next step. They are grouped by kind, the harmless kinds come
 * first and take one line each, and the files that need attention come last.
 *
 * @param verbose whether every warning is printed
 * @param withHeadings whether the kinds get their headings even when there are few warnings
 */
public record WarningSummary(Terminal terminal, boolean verbose, boolean withHeadings) {

    /** So many warnings can be read one by one. */
    private static final int FEW = 10;

    private static final int MOST_FILES_NAMED = 20;
    private static final int MOST_SUBJECTS_NAMED = 8;

    public void print(List<ReportedWarning> warnings) {
        Map<WarningKind, List<ReportedWarning>> byKind = new EnumMap<>(WarningKind.class);
        for (ReportedWarning warning : warnings) {
            byKind.computeIfAbsent(warning.kind(), kind -> new ArrayList<>()).add(warning);
        }
        boolean many = warnings.size() > FEW;
        List<WarningKind> kinds = new ArrayList<>(byKind.keySet());
        kinds.remove(WarningKind.FAILED);
        kinds.sort(Comparator.reverseOrder());
        for (WarningKind kind : kinds) {
            printKind(kind, byKind.getOrDefault(kind, List.of()), many || withHeadings);
        }
        if (many) {
            printFilesThatNeedAttention(byKind);
        }
    }

    private void printKind(WarningKind kind, List<ReportedWarning> warnings, boolean withHeading) {
        if (kind.folding == WarningKind.Folding.ALWAYS
                && !verbose
                && filesOf(warnings).size() > 1) {
            terminal.warn(inOneLine(kind, warnings));
            return;
        }
        if (withHeading) {
            terminal.note(kind.heading + " (" + warnings.size() + "):");
        }
        boolean folded = !verbose && kind.folding != WarningKind.Folding.NEVER && warnings.size() > 2 * FEW;
        List<ReportedWarning> shown = folded ? firstOfEachFile(warnings) : warnings;
        shown.forEach(warning -> terminal.warn(warning.text()));
        if (folded) {
            terminal.note("  and " + (warnings.size() - shown.size()) + " more. --verbose lists them all.");
        }
    }

    private static String inOneLine(WarningKind kind, List<ReportedWarning> warnings) {
        List<String> subjects = warnings.stream()
                .map(warning -> kind.subjectOf(warning.warning().message()))
                .distinct()
                .toList();
        return kind.heading + ", in " + Phrases.count(filesOf(warnings).size(), "file") + ": "
                + Phrases.firstFew(subjects, MOST_SUBJECTS_NAMED) + ". --verbose says where.";
    }

    private static List<ReportedWarning> firstOfEachFile(List<ReportedWarning> warnings) {
        Set<String> files = new HashSet<>();
        List<ReportedWarning> first = new ArrayList<>();
        for (ReportedWarning warning : warnings) {
            if (first.size() < FEW && files.add(warning.path())) {
                first.add(warning);
            }
        }
        return first;
    }

    /** The kinds are in the order of their importance, so the files with the most important warnings are named first. */
    private void printFilesThatNeedAttention(Map<WarningKind, List<ReportedWarning>> byKind) {
        Map<String, List<String>> labelsByFile = new LinkedHashMap<>();
        byKind.forEach((kind, warnings) -> {
            if (kind.folding != WarningKind.Folding.ALWAYS) {
                filesOf(warnings)
                        .forEach((path, count) -> labelsByFile
                                .computeIfAbsent(path, key -> new ArrayList<>())
                                .add(kind.label + (count == 1 ? "" : " (" + count + ")")));
            }
        });
        if (labelsByFile.isEmpty()) {
            return;
        }
        terminal.note(
                "Needs attention, the most important first (" + Phrases.count(labelsByFile.size(), "file") + "):");
        int named = verbose ? labelsByFile.size() : MOST_FILES_NAMED;
        labelsByFile.entrySet().stream()
                .limit(named)
                .forEach(file -> terminal.note("  " + file.getKey() + ": " + String.join(", ", file.getValue())));
        if (labelsByFile.size() > named) {
            terminal.note("  and " + (labelsByFile.size() - named) + " more. --verbose lists them all.");
        }
    }

    /** Counts the warnings of each file. */
    private static Map<String, Integer> filesOf(List<ReportedWarning> warnings) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        warnings.forEach(warning -> counts.merge(warning.path(), 1, Integer::sum));
        return counts;
    }
}

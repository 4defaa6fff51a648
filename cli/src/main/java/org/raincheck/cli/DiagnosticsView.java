package org.raincheck.cli;

import java.io.PrintStream;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.raincheck.base.Diagnostic;
import org.raincheck.text.Words;

/** Prints diagnostics grouped by kind, most serious first, with each remedy once. */
final class DiagnosticsView {
    private static final int EXAMPLES = 3;
    private static final int WIDTH = 110;

    private DiagnosticsView() {}

    static void print(List<Diagnostic> diagnostics, boolean all, PrintStream out) {
        diagnostics.stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .collect(Collectors.groupingBy(DiagnosticsView::heading, LinkedHashMap::new, Collectors.toList()))
                .forEach((heading, group) -> print(heading, group, all, out));
    }

    private static String heading(Diagnostic found) {
        String severity = switch (found.severity()) {
            case GAP -> "Missing";
            case WARNING -> "Warning";
            case NOTE -> "Note";
        };
        return severity + " [" + found.code() + "]";
    }

    private static void print(String heading, List<Diagnostic> group, boolean all, PrintStream out) {
        List<String> findings =
                group.stream().map(Diagnostic::finding).distinct().toList();
        int examples = group.get(0).severity() == Diagnostic.Severity.NOTE ? 1 : EXAMPLES;
        int shown = all || findings.size() <= examples + 1 ? findings.size() : examples;
        out.println(heading + (group.size() > 1 ? ", " + group.size() + " times" : ""));
        findings.subList(0, shown).forEach(finding -> printWrapped("  - ", finding, out));
        if (shown < findings.size()) {
            out.println("  - and " + (findings.size() - shown) + " more, which --details lists.");
        }
        group.stream()
                .map(Diagnostic::remedy)
                .filter(remedy -> !remedy.isEmpty())
                .distinct()
                .limit(shown)
                .forEach(remedy -> printWrapped("  > ", remedy, out));
    }

    private static void printWrapped(String bullet, String text, PrintStream out) {
        String indent = bullet;
        for (String line : Words.wrap(Terminal.printable(text), WIDTH)) {
            out.println(indent + line);
            indent = " ".repeat(bullet.length());
        }
    }
}

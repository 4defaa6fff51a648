package org.raincheck.yaml;

import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into nodes alone. No object is ever built from a tag, and {@code 007} or {@code no} stay text. */
final class YamlNodes {
    static final int DEPTH_LIMIT = 30;
    private static final int ALIAS_LIMIT = 10_000;

    private YamlNodes() {}

    /** Null for a file with nothing but comments. */
    static @Nullable Node parse(String text, String fileName) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setNestingDepthLimit(DEPTH_LIMIT);
        options.setMaxAliasesForCollections(ALIAS_LIMIT);
        try {
            StreamReader reader = new StreamReader(new StringReader(withPlainSpaces(text)));
            return new Composer(new ParserImpl(reader, options), new Resolver(), options).getSingleNode();
        } catch (MarkedYAMLException e) {
            throw new InputException(place(fileName, e.getProblemMark()) + ": " + explain(e), e);
        } catch (ReaderException e) {
            throw new InputException(fileName + " is not a settings file: it holds characters that text does not.", e);
        } catch (YAMLException e) {
            throw new InputException(fileName + " cannot be read: " + e.getMessage() + ".", e);
        }
    }

    static String place(String fileName, Mark mark) {
        return fileName + ", line " + (mark.getLine() + 1);
    }

    // Text pasted from a web page has no-break spaces. The length stays, so marks still fit the original.
    private static String withPlainSpaces(String text) {
        return text.replace('\u00a0', ' ');
    }

    private static String explain(MarkedYAMLException e) {
        String problem = e.getProblem().replace('\n', ' ');
        String detail = e.getContext() + " " + problem;
        if (detail.contains("TAB")) {
            return "YAML is indented with spaces, not tabs.";
        }
        if (detail.contains("alias")) {
            return "a value that starts with * needs quotes, as in match: \"*Hall\" (" + problem + ").";
        }
        if (detail.contains("escape")) {
            return "a backslash needs single quotes, as in 'data\\roof.csv' (" + problem + ").";
        }
        return "this is not valid YAML (" + problem
                + "). Check the indentation, and put quotes around text with a colon.";
    }
}

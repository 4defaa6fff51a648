package org.raincheck.eclipse.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;
import org.commonmark.renderer.text.TextContentRenderer;

/** Turns the Markdown pages into linked HTML. It knows no page but the front one, whose links give the order of the rest. */
final class Manual {
    private static final String FRONT = "README.md";
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());

    private final Map<String, byte[]> files;
    private final Map<String, Node> pages = new LinkedHashMap<>();

    /** The files are named by their paths in the checkout, with forward slashes. */
    Manual(Map<String, byte[]> files) {
        this.files = files;
        Deque<String> unread = new ArrayDeque<>(List.of(FRONT));
        while (!unread.isEmpty()) {
            String name = unread.pop();
            if (name.endsWith(".md") && files.containsKey(name) && !pages.containsKey(name)) {
                Node page = Parser.builder()
                        .extensions(EXTENSIONS)
                        .build()
                        .parse(new String(files.get(name), StandardCharsets.UTF_8));
                pages.put(name, page);
                // The front page's table of contents comes last, after the pages that its prose mentions.
                List<String> targets =
                        links(page).stream().map(link -> target(name, link)).toList();
                IntStream.range(0, targets.size())
                        .filter(index -> targets.lastIndexOf(targets.get(index)) == index)
                        .forEach(index -> unread.add(targets.get(index)));
            }
            if (unread.isEmpty()) {
                files.keySet().stream()
                        .filter(other -> other.endsWith(".md") && !pages.containsKey(other))
                        .forEach(unread::add);
            }
        }
        pages.forEach((name, page) -> links(page).forEach(link -> relink(name, link)));
    }

    /** Every file to write, by its path. */
    Map<String, byte[]> site() {
        Map<String, byte[]> site = new TreeMap<>(files);
        site.keySet().removeAll(pages.keySet());
        String style = style();
        pages.forEach(
                (name, page) -> site.put(htmlName(name), html(style, name, page).getBytes(StandardCharsets.UTF_8)));
        return site;
    }

    String pageOn(String topic) {
        return htmlName(pages.keySet().stream()
                .filter(name -> name.endsWith("/" + topic + ".md"))
                .findFirst()
                .orElse(FRONT));
    }

    private String html(String style, String name, Node page) {
        String root = "../"
                .repeat((int) name.chars().filter(character -> character == '/').count());
        StringBuilder text = new StringBuilder("<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\">"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><style>" + style
                + "</style>");
        HtmlWriter writer = new HtmlWriter(text);
        element(writer, "title", Map.of(), title(name, page));
        writer.tag("nav");
        pages.forEach((other, content) -> element(
                writer,
                "a",
                Map.of("href", root + htmlName(other), "aria-current", other.equals(name) ? "page" : "false"),
                title(other, content)));
        writer.tag("/nav");
        return text + "<main>"
                + HtmlRenderer.builder().extensions(EXTENSIONS).build().render(page) + "</main></html>\n";
    }

    private static void element(HtmlWriter writer, String tag, Map<String, String> attributes, String text) {
        writer.tag(tag, new TreeMap<>(attributes));
        writer.text(text);
        writer.tag("/" + tag);
    }

    /** A link to a file that the plug-in does not carry, such as a source file, becomes plain text. */
    private void relink(String page, Link link) {
        String target = target(page, link);
        if (pages.containsKey(target)) {
            link.setDestination(link.getDestination().replaceFirst("\\.md(?=#|$)", ".html"));
        } else if (!target.isEmpty() && !files.containsKey(target)) {
            while (link.getFirstChild() != null) {
                link.insertBefore(link.getFirstChild());
            }
            link.unlink();
        }
    }

    /** Empty for a link within the page or to the web. */
    private static String target(String page, Link link) {
        String file = link.getDestination().replaceFirst("#.*", "");
        return file.isEmpty() || file.contains(":")
                ? ""
                : Path.of(page).resolveSibling(file).normalize().toString().replace('\\', '/');
    }

    private static List<Link> links(Node page) {
        List<Link> links = new ArrayList<>();
        page.accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                links.add(link);
            }
        });
        return links;
    }

    private static String title(String name, Node page) {
        return Stream.iterate(page.getFirstChild(), Objects::nonNull, Node::getNext)
                .filter(Heading.class::isInstance)
                .findFirst()
                .map(heading ->
                        TextContentRenderer.builder().build().render(heading).strip())
                .orElse(name);
    }

    private static String htmlName(String page) {
        return page.replaceFirst("\\.md$", ".html");
    }

    private static String style() {
        try (InputStream in = Objects.requireNonNull(Manual.class.getResourceAsStream("manual.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

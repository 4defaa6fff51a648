package org.raincheck.report.bcf;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Builds a small XML document. Characters that XML cannot hold become spaces. */
final class Xml {
    private interface Step {
        void run() throws XMLStreamException;
    }

    private final StringWriter document = new StringWriter();
    private final XMLStreamWriter writer;

    Xml(String root) {
        try {
            writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(document);
            writer.writeStartDocument("UTF-8", "1.0");
            writer.writeStartElement(root);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    Xml open(String element) {
        return take(() -> writer.writeStartElement(element));
    }

    Xml attribute(String name, String value) {
        return take(() -> writer.writeAttribute(name, legal(value)));
    }

    Xml close() {
        return take(writer::writeEndElement);
    }

    /** A whole element that holds only text. */
    Xml text(String element, String text) {
        return open(element).take(() -> writer.writeCharacters(legal(text))).close();
    }

    /** Closes what is still open. */
    byte[] bytes() {
        take(writer::writeEndDocument).take(writer::flush);
        return document.toString().getBytes(StandardCharsets.UTF_8);
    }

    private Xml take(Step step) {
        try {
            step.run();
            return this;
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String legal(String text) {
        StringBuilder legal = new StringBuilder();
        text.codePoints().forEach(character -> legal.appendCodePoint(isLegal(character) ? character : ' '));
        return legal.toString();
    }

    // XML 1.0, section 2.2.
    private static boolean isLegal(int character) {
        return character == '\t'
                || character == '\n'
                || character == '\r'
                || (character >= 0x20 && character <= 0xD7FF)
                || (character >= 0xE000 && character <= 0xFFFD)
                || character >= 0x10000;
    }
}

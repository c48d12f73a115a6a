package org.devlog.adapter.web.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes XML that is well-formed for any text. Characters that XML forbids are left out. */
final class Xml {
    /** Matches a character that XML forbids, such as the control character U+0001. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

    private static final XMLOutputFactory FACTORY = XMLOutputFactory.newDefaultFactory();

    private final XMLStreamWriter out;

    private Xml(XMLStreamWriter out) {
        this.out = out;
    }

    /** Writes the elements of a document. */
    interface Elements {
        void write(Xml xml) throws XMLStreamException;
    }

    static byte[] document(Elements elements) {
        try {
            StringWriter text = new StringWriter();
            XMLStreamWriter out = FACTORY.createXMLStreamWriter(text);
            out.writeStartDocument("UTF-8", "1.0");
            elements.write(new Xml(out));
            out.writeEndDocument();
            out.close();
            return text.toString().getBytes(UTF_8);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Starts an element. The attributes are given as name, value, name, value and so on. */
    Xml open(String element, String... attributes) throws XMLStreamException {
        out.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            attribute(attributes[i], attributes[i + 1]);
        }
        return this;
    }

    /** Adds an attribute to the element that was just opened. Writes nothing if the value is null. */
    Xml attribute(String name, @Nullable String value) throws XMLStreamException {
        if (value != null) {
            out.writeAttribute(name, withoutForbidden(value));
        }
        return this;
    }

    Xml close() throws XMLStreamException {
        out.writeEndElement();
        return this;
    }

    /** Writes a whole element, or nothing if the text is null. */
    Xml element(String element, @Nullable String text, String... attributes) throws XMLStreamException {
        if (text == null) {
            return this;
        }
        open(element, attributes).out.writeCharacters(withoutForbidden(text));
        return close();
    }

    private static String withoutForbidden(String text) {
        return FORBIDDEN.matcher(text).replaceAll("");
    }
}

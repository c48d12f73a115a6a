package org.devlog.adapter.web.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes XML that is well-formed whatever the text: characters that XML cannot hold are left out. */
final class Xml {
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

    /** Attributes come as names and values in turn. */
    Xml open(String element, String... attributes) throws XMLStreamException {
        out.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            out.writeAttribute(attributes[i], allowed(attributes[i + 1]));
        }
        return this;
    }

    Xml close() throws XMLStreamException {
        out.writeEndElement();
        return this;
    }

    /** Writes nothing for null. */
    Xml element(String element, @Nullable String text, String... attributes) throws XMLStreamException {
        if (text == null) {
            return this;
        }
        open(element, attributes).out.writeCharacters(allowed(text));
        return close();
    }

    private static String allowed(String text) {
        return FORBIDDEN.matcher(text).replaceAll("");
    }
}

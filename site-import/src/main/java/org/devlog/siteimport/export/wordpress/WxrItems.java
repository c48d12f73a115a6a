package org.devlog.siteimport.export.wordpress;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.siteimport.export.ExportText;

/** Streams the items of a WordPress export. No entity is ever resolved, and no document type is read. */
final class WxrItems {
    /** Matches the start of the JDK's error text, such as "ParseError at [row,col]:[1,9] Message: ". */
    private static final Pattern BEFORE_PARSER_MESSAGE = Pattern.compile("(?s)\\A.*Message: ");

    private static final Set<String> WRAPPERS = Set.of("rss", "channel");

    private final XMLStreamReader xml;
    private final Map<String, String> channel = new HashMap<>();

    /**
     * One post, page, attachment or other thing.
     *
     * @param fields by their names as written, such as "wp:status"
     * @param terms its categories and tags
     */
    record Item(Map<String, String> fields, Map<String, String> meta, List<Term> terms, int comments) {
        String get(String name) {
            return fields.getOrDefault(name, "").strip();
        }
    }

    record Term(String taxonomy, String slug, String name) {}

    interface Receiver {
        void accept(Item item) throws IOException;
    }

    private WxrItems(XMLStreamReader xml) {
        this.xml = xml;
    }

    /** Passes each item to the receiver, and returns the fields of the blog itself. */
    static Map<String, String> read(Path file, Receiver receiver) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // The JDK counts every "&amp;" towards this limit, which is meant for declared entities. None is read here.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try (Reader text = new RepairedXml(ExportText.open(file))) {
            return new WxrItems(factory.createXMLStreamReader(text)).readAll(receiver);
        } catch (XMLStreamException e) {
            throw new Failure.Unreadable(
                    file + (e.getLocation() == null ? "" : ":" + e.getLocation().getLineNumber())
                            + ": This is not well-formed XML, and may be cut short. "
                            + Text.oneLine(BEFORE_PARSER_MESSAGE
                                    .matcher(String.valueOf(e.getMessage()))
                                    .replaceFirst("")));
        }
    }

    private Map<String, String> readAll(Receiver receiver) throws XMLStreamException, IOException {
        // Whatever a server printed after the export is not read.
        while (xml.hasNext() && !(xml.isEndElement() && name().equals("rss"))) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT && !WRAPPERS.contains(name())) {
                if (name().equals("item")) {
                    receiver.accept(item());
                } else {
                    channel.putIfAbsent(name(), text());
                }
            }
        }
        return channel;
    }

    private Item item() throws XMLStreamException {
        Map<String, String> fields = new HashMap<>();
        Map<String, String> meta = new HashMap<>();
        List<Term> terms = new ArrayList<>();
        int comments = 0;
        while (nextChild()) {
            switch (name()) {
                case "wp:postmeta" -> {
                    Map<String, String> pair = children();
                    meta.merge(
                            pair.getOrDefault("wp:meta_key", ""),
                            pair.getOrDefault("wp:meta_value", ""),
                            (first, second) -> first + "\n" + second);
                }
                case "category" -> terms.add(new Term(attribute("domain"), attribute("nicename"), text().strip()));
                case "wp:comment" -> {
                    if (!children().isEmpty()) {
                        comments++;
                    }
                }
                default -> fields.put(name(), text());
            }
        }
        return new Item(fields, meta, terms, comments);
    }

    private Map<String, String> children() throws XMLStreamException {
        Map<String, String> children = new HashMap<>();
        while (nextChild()) {
            children.put(name(), text());
        }
        return children;
    }

    private boolean nextChild() throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** Reads to the end of the element. A reference to an entity stays as it was typed. */
    private String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
                case XMLStreamConstants.ENTITY_REFERENCE ->
                    text.append('&').append(xml.getLocalName()).append(';');
                default -> {}
            }
        }
        return text.toString();
    }

    private String name() {
        return xml.getLocalName();
    }

    private String attribute(String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}

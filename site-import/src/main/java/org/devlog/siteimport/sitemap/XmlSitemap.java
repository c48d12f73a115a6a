package org.devlog.siteimport.sitemap;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.devlog.domain.Failure;
import org.jsoup.parser.Parser;

/** Reads a sitemap, a sitemap index, or a feed in RSS or Atom. No document type is read, and no entity is resolved. */
final class XmlSitemap {
    private static final Set<String> ROOTS = Set.of("urlset", "sitemapindex", "rss", "rdf:RDF", "feed");
    private static final Set<String> ITEMS = Set.of("url", "sitemap", "item", "entry");
    private static final Set<String> ADDRESS_FIELDS = Set.of("loc", "link");

    private final XMLStreamReader xml;
    private final List<ListedAddress> addresses = new ArrayList<>();
    private final List<ListedAddress> sitemaps = new ArrayList<>();

    private XmlSitemap(XMLStreamReader xml) {
        this.xml = xml;
    }

    static SitemapFile read(InputStream in) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // The JDK counts every "&amp;" towards this limit, which is meant for declared entities.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try {
            return new XmlSitemap(factory.createXMLStreamReader(in)).readAll();
        } catch (XMLStreamException broken) {
            throw new Failure.Unreadable(
                    broken.getLocation() == null
                            ? 0
                            : Math.max(0, broken.getLocation().getLineNumber()),
                    "It is not well-formed XML, and may be cut short. Correct it, or download it again.");
        }
    }

    private SitemapFile readAll() throws XMLStreamException {
        if (!nextChild() || !ROOTS.contains(xml.getLocalName())) {
            throw new Failure.Unreadable(SitemapFile.UNKNOWN_FORMAT);
        }
        readItems();
        return new SitemapFile(addresses, sitemaps);
    }

    /** RSS keeps its items one level down, in a channel. */
    private void readItems() throws XMLStreamException {
        int openChannels = 0;
        while (openChannels >= 0) {
            if (!nextChild()) {
                openChannels--;
            } else if (xml.getLocalName().equals("channel")) {
                openChannels++;
            } else if (ITEMS.contains(xml.getLocalName())) {
                add(xml.getLocalName(), fields());
            } else {
                text();
            }
        }
    }

    private void add(String item, Map<String, String> fields) {
        String id = first(fields, "guid", "id");
        String url = first(fields, "feedburner:origLink", "loc", "link");
        if (url.isEmpty() && SitemapFile.isUrl(id)) {
            url = id;
        }
        if (url.isEmpty()) {
            return;
        }
        switch (item) {
            case "sitemap" -> sitemaps.add(ListedAddress.inSitemap(url, ""));
            case "url" -> addresses.add(ListedAddress.inSitemap(url, first(fields, "lastmod")));
            default ->
                addresses.add(ListedAddress.inFeed(
                        url,
                        Parser.unescapeEntities(first(fields, "title"), false),
                        id,
                        first(fields, "pubDate", "published", "dc:date", "updated")));
        }
    }

    private static String first(Map<String, String> fields, String... names) {
        for (String name : names) {
            String value = fields.getOrDefault(name, "");
            if (!value.isEmpty()) {
                return value;
            }
        }
        return "";
    }

    /** Reads the children of an item. Atom has a link's address in an attribute, and also links to other things. */
    private Map<String, String> fields() throws XMLStreamException {
        Map<String, String> fields = new HashMap<>();
        while (nextChild()) {
            String name = xml.getLocalName();
            String href = xml.getAttributeValue(null, "href");
            String relation = requireNonNullElse(xml.getAttributeValue(null, "rel"), "alternate");
            String text = text();
            if (relation.equals("alternate")) {
                fields.putIfAbsent(name, requireNonNullElse(href, text).strip());
            }
        }
        return fields;
    }

    /** Moves to the next child of the open element. Returns false at the end of that element. */
    private boolean nextChild() throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement() || xml.isEndElement()) {
                return xml.isStartElement();
            }
        }
        return false;
    }

    /** Reads to the end of the open element, and returns all the text in it. */
    private String text() throws XMLStreamException {
        boolean isAddress = ADDRESS_FIELDS.contains(xml.getLocalName());
        StringBuilder text = new StringBuilder();
        int depth = 1;
        while (depth > 0) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
                case XMLStreamConstants.ENTITY_REFERENCE -> text.append(entityAsTyped(isAddress));
                default -> {}
            }
        }
        return text.toString();
    }

    private String entityAsTyped(boolean inAddress) {
        String typed = "&" + xml.getLocalName() + ";";
        if (inAddress) {
            throw new Failure.Unreadable(
                    xml.getLocation().getLineNumber(),
                    "An address uses the XML entity " + typed
                            + ", which Devlog does not resolve. Write the address in full.");
        }
        return typed;
    }
}

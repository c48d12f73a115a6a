package org.devlog.application.authoring;

import java.time.Clock;
import java.time.ZoneId;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.ImageProcessor;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.storage.Contents;
import org.devlog.application.storage.LiveCatalog;

/** The author's use cases, put together from the storage ports. */
public record Authoring(
        LiveCatalog live,
        Contents contents,
        PostWriting posts,
        SeriesWriting series,
        ImageWriting images,
        Publishing publishing,
        History history,
        LinkCheck links,
        Export export,
        Adoption adoption,
        Transactions transactions) {

    /** The ports that writing needs. */
    public record Ports(BlogWriter writer, SharedRecords records, ImageProcessor processor) {}

    public static Authoring of(LiveCatalog live, Contents contents, Ports ports, Clock clock, ZoneId zone) {
        Transactions transactions = new Transactions(live, ports.writer(), clock);
        LinkCheck links = new LinkCheck(live, contents);
        ImageWriting images = new ImageWriting(transactions, live, ports.writer(), ports.processor());
        return new Authoring(
                live,
                contents,
                new PostWriting(transactions, ports.writer(), links),
                new SeriesWriting(transactions),
                images,
                new Publishing(transactions, links, zone),
                new History(transactions, live, ports.writer(), contents),
                links,
                new Export(live, contents),
                new Adoption(transactions, images, ports.records()),
                transactions);
    }

    /** To be called often: it is how an instance learns of the others' writes, and of an outage's end. */
    public void follow() {
        transactions.follow();
    }
}

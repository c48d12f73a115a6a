package org.devlog.application.authoring.site;

import java.util.List;
import java.util.stream.Stream;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.images.Pieces;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.site.LiveSite;
import org.devlog.domain.image.Image;
import org.devlog.domain.image.SiteVersion;
import org.devlog.format.site.SiteBundle;
import org.devlog.format.site.SiteSettings;

/** Replaces the site's own files. */
public final class SiteWriting {
    private final Transactions transactions;
    private final BlogWriter store;
    private final LiveSite site;

    public SiteWriting(Transactions transactions, BlogWriter store, LiveSite site) {
        this.transactions = transactions;
        this.store = store;
        this.site = site;
    }

    /** First reads what other instances have written. */
    public SiteBundle current(String author) {
        transactions.begin(author);
        return site.bundle();
    }

    /** Stores a bundle, and returns the keys and files in it that the server's own win over. One that cannot be read is refused. */
    public List<String> replace(String author, SiteBundle bundle) {
        SiteSettings said = SiteSettings.of(bundle.checked());
        byte[] content = bundle.encoded();
        transactions.write(author, transaction -> {
            Image version = SiteVersion.after(transaction.catalog().site(), content);
            Pieces.store(store, Pieces.of(version.id(), Image.ORIGINAL, 0, content));
            transaction.save(version);
            return version;
        });
        return Stream.concat(
                        site.overruled().stream()
                                .filter(key -> said.keys().line(key) > 0
                                        && !said.line(key).equals(site.settingOf(key))),
                        bundle.files().keySet().stream()
                                .filter(path -> path.startsWith(SiteBundle.FOLDER)
                                        && site.hasOwnFile(path.substring(SiteBundle.FOLDER.length()))))
                .toList();
    }
}

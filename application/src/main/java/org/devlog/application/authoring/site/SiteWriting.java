package org.devlog.application.authoring.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.images.Pieces;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.site.LiveSite;
import org.devlog.application.site.SiteFilesVersion;
import org.devlog.domain.Failure;
import org.devlog.domain.image.Image;
import org.devlog.format.secrets.Secret;
import org.devlog.format.secrets.SecretScanner;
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

    /** Returns the stored files, after reading what other instances have written. */
    public SiteBundle current(String author) {
        transactions.begin(author);
        return site.bundle();
    }

    /**
     * Stores a bundle, or refuses one that cannot be read.
     *
     * @return the keys and files in it that have no effect, because the server has its own
     */
    public List<String> replace(String author, SiteBundle bundle) {
        SiteSettings settings = SiteSettings.of(bundle.checked());
        bundle.files().forEach(SiteWriting::refuseSecret);
        byte[] content = bundle.encoded();
        transactions.write(author, transaction -> {
            SiteFilesVersion version = SiteFilesVersion.nextIn(transaction.catalog(), content);
            Pieces.store(store, Pieces.of(version.id(), Image.ORIGINAL, 0, content));
            transaction.save(version);
            return version;
        });
        return overriddenByServer(settings, bundle);
    }

    private static void refuseSecret(String path, byte[] content) {
        Optional<Secret> secret = SecretScanner.scan(content);
        if (secret.isPresent()) {
            throw new Failure.Invalid(path, secret.get().reason() + ", so it cannot be published");
        }
    }

    private List<String> overriddenByServer(SiteSettings settings, SiteBundle bundle) {
        List<String> overridden = new ArrayList<>();
        for (String key : site.keysSetOnServer()) {
            boolean inBundle = settings.keys().line(key) > 0;
            if (inBundle && !settings.oneLineText(key).equals(site.settingOf(key))) {
                overridden.add(key);
            }
        }
        for (String path : bundle.files().keySet()) {
            if (path.startsWith(SiteBundle.FOLDER) && site.hasOwnFile(path.substring(SiteBundle.FOLDER.length()))) {
                overridden.add(path);
            }
        }
        return overridden;
    }
}

package org.devlog.cli.send;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.answers.SiteJson;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.plan.Staleness;
import org.devlog.cli.report.FileReport;
import org.devlog.domain.Text;
import org.devlog.format.site.SiteBundle;
import org.devlog.format.site.SiteSettings;

/** Sends the site's own files. A sync does this first, so that the posts' dates are read in the site's time zone. */
public record SiteSender(ApiClient api, FileReport report, Checkout checkout, boolean force, boolean dryRun) {
    public void run() throws IOException {
        LocalSite local = LocalSite.read(checkout);
        Optional<SiteJson> stored = api.find("/api/site").map(answer -> answer.as(SiteJson.class));
        if (stored.isPresent() && !stored.get().gated() && !local.privatePaths().isEmpty()) {
            local = local.keepingFilesOf(storedBundle());
        }
        SiteBundle bundle = local.bundle();
        boolean explicit = SiteSettings.hasOwnSettings(bundle);
        local.warnings().forEach(warning -> report.warn(warning.path(), warning.warning()));
        ConfigurationEncodings.warningsFor(checkout).forEach(warning -> report.warn(warning.path(), warning.warning()));
        if (stored.isEmpty()) {
            if (explicit) {
                warn("The site's title and files need a newer release of Devlog on the server.");
            }
        } else if (needsSending(bundle, explicit, stored.get())) {
            send(bundle, stored.get());
        }
    }

    /** A blog may have several folders. A folder that has no site files does not touch the site of another folder. */
    private static boolean needsSending(SiteBundle bundle, boolean explicit, SiteJson stored) {
        boolean fromThisFolder = stored.folder().equals(bundle.folder());
        return !stored.fingerprint().equals(bundle.fingerprint())
                && (explicit
                        || fromThisFolder
                        || (stored.folder().isEmpty() && !bundle.inherited().isEmpty()));
    }

    private void send(SiteBundle bundle, SiteJson stored) {
        boolean fromThisFolder = stored.folder().equals(bundle.folder());
        Optional<String> behind = fromThisFolder && !force ? whyBehind(stored) : Optional.empty();
        if (behind.isPresent()) {
            report.refused("The site's settings were not changed, because the site " + behind.get()
                    + ". Bring this folder up to date, or add --force.");
            return;
        }
        if (!mayReplace(bundle, stored)) {
            return;
        }
        if (!dryRun) {
            SiteJson answer = api.send("PUT", "/api/site", SiteJson.of(bundle, true, List.of()))
                    .as(SiteJson.class);
            answer.overruled().forEach(this::warnThatServerWins);
        }
        report.siteSent(SiteSettings.hasOwnSettings(bundle) || stored.explicit());
    }

    /** A folder may remove anything from the site that it sent. It replaces another folder's site only if it has all the same keys and files. */
    private boolean mayReplace(SiteBundle bundle, SiteJson stored) {
        if (!stored.explicit()) {
            return true;
        }
        Set<String> lostParts = SiteSettings.ownKeysAndFiles(storedBundle());
        lostParts.removeAll(SiteSettings.ownKeysAndFiles(bundle));
        String lost = Text.shorten(String.join(", ", lostParts), 200);
        boolean fromThisFolder = stored.folder().equals(bundle.folder());
        if (!fromThisFolder && !force && !lostParts.isEmpty()) {
            warn("The site's settings were not changed. They came from " + stored.folder()
                    + ", and this folder would remove " + lost
                    + ". Keep the settings in one folder, or add --force to replace them.");
            return false;
        }
        if (!fromThisFolder) {
            warn("This replaces the site that came from " + stored.folder());
        } else if (!lostParts.isEmpty()) {
            warn("The site loses what this folder no longer has: " + lost + ".");
        }
        return true;
    }

    private SiteBundle storedBundle() {
        return api.get("/api/site?include_files=true").as(SiteJson.class).bundle();
    }

    /** Says why this checkout has not seen the site that the blog has, if it has not. */
    private Optional<String> whyBehind(SiteJson stored) {
        KnownFileJson known = new KnownFileJson(
                stored.folder(),
                stored.fingerprint(),
                false,
                true,
                0,
                "",
                false,
                false,
                false,
                stored.source(),
                null,
                false,
                false,
                stored.gated(),
                null,
                null);
        Staleness staleness = new Staleness(checkout.wholeSite());
        Staleness.Verdict verdict = staleness.of(known, SiteBundle.SETTINGS, Optional.empty());
        if (verdict.allowsReplacing()
                || staleness.of(known, ".site", Optional.empty()).allowsReplacing()) {
            return Optional.empty();
        }
        return Optional.of(Staleness.cause(known, verdict));
    }

    private void warnThatServerWins(String keyOrFile) {
        if (keyOrFile.startsWith(SiteBundle.FOLDER)) {
            warn("A file in the server's DEVLOG_SITE wins over " + keyOrFile + " here.");
        } else {
            warn("DEVLOG_" + keyOrFile.toUpperCase(Locale.ROOT) + " is set on the server, and wins over the "
                    + keyOrFile + " here.");
        }
    }

    private void warn(String message) {
        report.warn(SiteBundle.SETTINGS, WarningJson.at(0, message));
    }
}

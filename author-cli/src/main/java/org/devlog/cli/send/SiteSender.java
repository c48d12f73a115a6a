package org.devlog.cli.send;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.devlog.apimodel.answers.SiteJson;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.report.FileReport;
import org.devlog.domain.Text;
import org.devlog.format.site.SiteBundle;
import org.devlog.format.site.SiteSettings;

/** The first step of a sync, which sends the site's own files. Its posts' dates are then read in its time zone. */
public record SiteSender(ApiClient api, FileReport report, Checkout checkout, boolean force, boolean dryRun) {
    public void run() throws IOException {
        LocalSite local = LocalSite.read(checkout);
        SiteBundle bundle = local.bundle();
        Optional<SiteJson> stored = api.find("/api/site").map(answer -> answer.as(SiteJson.class));
        boolean explicit = SiteSettings.isExplicit(bundle);
        local.warnings().forEach(warning -> report.warn(warning.getKey(), warning.getValue()));
        if (stored.isEmpty()) {
            if (explicit) {
                warn("The site's title and files need a newer release of Devlog on the server.");
            }
        } else if (isDue(bundle, explicit, stored.get())) {
            send(bundle, stored.get());
        }
    }

    /** A blog may have several folders. One that says nothing of the site leaves another's alone. */
    private static boolean isDue(SiteBundle bundle, boolean explicit, SiteJson stored) {
        boolean own = stored.folder().equals(bundle.folder());
        return !stored.fingerprint().equals(bundle.fingerprint())
                && (explicit
                        || own
                        || (stored.folder().isEmpty() && !bundle.inherited().isEmpty()));
    }

    private void send(SiteBundle bundle, SiteJson stored) {
        boolean own = stored.folder().equals(bundle.folder());
        Optional<String> behind = own && !force ? LocalSite.whyBehind(checkout, stored) : Optional.empty();
        if (behind.isPresent()) {
            report.refused("The site was left alone, because it " + behind.get()
                    + ". Bring this folder up to date, or add --force.");
            return;
        }
        if (!mayReplace(bundle, stored)) {
            return;
        }
        if (!dryRun) {
            api.send("PUT", "/api/site", SiteJson.of(bundle, true, List.of()))
                    .as(SiteJson.class)
                    .overruled()
                    .forEach(key -> warn(
                            key.startsWith(SiteBundle.FOLDER)
                                    ? "A file in the server's DEVLOG_SITE wins over " + key + " here."
                                    : "DEVLOG_" + key.toUpperCase(Locale.ROOT)
                                            + " is set on the server, and wins over the " + key + " here."));
        }
        report.siteSent(SiteSettings.isExplicit(bundle) || stored.explicit());
    }

    /** A folder's own site may lose anything. Another's gives way only to one that has all its keys and files. */
    private boolean mayReplace(SiteBundle bundle, SiteJson stored) {
        if (!stored.explicit()) {
            return true;
        }
        Set<String> parts = SiteSettings.partsOf(
                api.get("/api/site?include_files=true").as(SiteJson.class).bundle());
        parts.removeAll(SiteSettings.partsOf(bundle));
        String lost = Text.shorten(String.join(", ", parts), 200);
        boolean own = stored.folder().equals(bundle.folder());
        if (!own && !force && !parts.isEmpty()) {
            warn("The site was left alone. It came from " + stored.folder() + " and would lose " + lost
                    + ". Keep it in one folder, or add --force.");
            return false;
        }
        if (!own) {
            warn("This replaces the site that came from " + stored.folder());
        } else if (!parts.isEmpty()) {
            warn("The site loses what this folder no longer has: " + lost + ".");
        }
        return true;
    }

    private void warn(String message) {
        report.warn(SiteBundle.SETTINGS, WarningJson.at(0, message));
    }
}

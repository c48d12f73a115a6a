package org.devlog.apimodel.answers;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.devlog.domain.Failure;
import org.devlog.format.site.SiteBundle;
import org.devlog.format.site.SiteSettings;
import org.jspecify.annotations.Nullable;

/**
 * The site's settings and its own files.
 *
 * @param folder the location of the folder that they come from; empty if there are none
 * @param source the checkout and commit that sent them
 * @param inherited the settings that were taken from the configuration of the folder's generator, as YAML
 * @param files the files' bytes in base64, by path; null if they were not asked for
 * @param explicit whether the folder has site settings or site files of its own
 * @param overruled the keys of {@code devlog.yml} and the files that are ignored, because the server has its own
 * @param gated whether every file passed the command's gate
 * @param zone the time zone that the site has now. It is null in a request, and in the answer of an older server
 */
public record SiteJson(
        String folder,
        String source,
        String inherited,
        @Nullable Map<String, String> files,
        String fingerprint,
        boolean explicit,
        List<String> overruled,
        boolean gated,
        @Nullable String zone) {
    public static SiteJson of(SiteBundle bundle, boolean withFiles, List<String> overruled) {
        Map<String, String> files = new TreeMap<>();
        if (withFiles) {
            bundle.files()
                    .forEach(
                            (path, bytes) -> files.put(path, Base64.getEncoder().encodeToString(bytes)));
        }
        return new SiteJson(
                bundle.folder(),
                bundle.source(),
                bundle.inherited(),
                withFiles ? files : null,
                bundle.fingerprint(),
                SiteSettings.hasOwnSettings(bundle),
                overruled,
                bundle.gated(),
                null);
    }

    public SiteJson withZone(ZoneId current) {
        return new SiteJson(folder, source, inherited, files, fingerprint, explicit, overruled, gated, current.getId());
    }

    public SiteBundle bundle() {
        SortedMap<String, byte[]> decoded = new TreeMap<>();
        try {
            requireNonNullElse(files, Map.<String, String>of())
                    .forEach((path, bytes) ->
                            decoded.put(path, Base64.getDecoder().decode(bytes)));
        } catch (IllegalArgumentException e) {
            throw new Failure.Invalid("files", "must be in base64");
        }
        return new SiteBundle(folder, source, inherited, decoded, gated);
    }
}

package org.devlog.siteimport.sitemap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.SlashPaths;

/** Finds the file that was probably behind an old address, among the files that a sync leaves out. */
final class LeftOutFiles {
    private final Map<String, List<Entry>> byName = new HashMap<>();
    private final Map<String, Entry> firstByFolder = new HashMap<>();

    LeftOutFiles(Collection<Entry> entries) {
        for (Entry entry : entries) {
            if (entry.role() == Entry.Role.LEFT_OUT) {
                String name = Spellings.loose(Spellings.withoutDate(SlashPaths.pageName(entry.path())));
                byName.computeIfAbsent(name, any -> new ArrayList<>()).add(entry);
                firstByFolder.putIfAbsent(Spellings.loose(SlashPaths.folder(entry.path())), entry);
            }
        }
    }

    /** Of several files with the address's name, it takes the one whose path is most like the address. */
    Optional<Entry> behind(AddressTraits address) {
        return address.looseNames().stream()
                .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                .max(Comparator.comparing(entry -> address.folders().stream()
                        .filter(Spellings.loose(entry.path())::contains)
                        .count()));
    }

    /** Returns a file from the folder that has the address's own folders as its path. */
    Optional<Entry> beside(AddressTraits address) {
        String folder = String.join("", address.folders());
        return folder.isEmpty() ? Optional.empty() : Optional.ofNullable(firstByFolder.get(folder));
    }
}

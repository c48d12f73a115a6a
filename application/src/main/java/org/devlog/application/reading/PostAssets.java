package org.devlog.application.reading;

import java.util.List;
import java.util.Optional;
import org.devlog.format.markdown.model.RenderedHtml;

/** The scripts, styles and fonts that show a post. The site serves them to readers, and the console to its preview. */
public interface PostAssets {
    /**
     * Lists the addresses of the style sheets and scripts that these needs call for, in the order in which they must
     * load.
     */
    List<String> addressesFor(RenderedHtml.Needs needs);

    /** Finds a file by what follows {@code /assets/DIGEST/} in its address. */
    Optional<Asset> find(String name);

    /** One file. */
    record Asset(String name, String digest, String contentType, byte[] bytes) {
        public String address() {
            return "/assets/" + digest + "/" + name;
        }
    }
}

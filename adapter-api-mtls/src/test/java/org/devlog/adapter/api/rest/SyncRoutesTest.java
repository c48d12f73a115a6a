package org.devlog.adapter.api.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Http;
import org.devlog.domain.Digest;
import org.junit.jupiter.api.Test;

/** Each test uses a folder of its own. */
class SyncRoutesTest extends WithListener {
    private Http.Got sync(String folder, String path, String text) {
        String body = "{'folder':'%s','files':[{'location':'%1$s%s','path':'%2$s','fingerprint':'%s','text':'%s'}]}";
        return api.json("POST", "/api/sync", body.formatted(folder, path, Digest.of(text), text))
                .expect(200);
    }

    private List<String> locationsIn(String folder) {
        return api.get("/api/sync?folder=" + folder).expect(200).json().findValuesAsText("location");
    }

    @Test
    void aFileIsCreatedThenUnchangedThenUpdated() {
        assertThat(sync("life/", "life.md", "# Life").at("/results/0/result")).isEqualTo("created");
        assertThat(sync("life/", "life.md", "# Life").at("/results/0/result")).isEqualTo("unchanged");
        assertThat(sync("life/", "life.md", "# Life\\n\\nMore").at("/results/0/result"))
                .isEqualTo("updated");
        assertThat(locationsIn("life/")).containsExactly("life/life.md");
    }

    @Test
    void overridesAndHintsWinOverTheFile() {
        String body = "{'files':[{'path':'h.md','text':'# Hinted','hints':{'slug':'other'}}],'overrides':{'tags':'x'}}";
        Http.Got results = api.json("POST", "/api/sync", body).expect(200);
        assertThat(results.at("/results/0/data/slug")).isEqualTo("other");
        assertThat(results.at("/results/0/data/tags")).isEqualTo("x");
    }

    @Test
    void aMovedFolderIsFoundByItsFileNamesAndKeepsItsPosts() {
        sync("old/", "moved.md", "# Moved");
        Http.Got found = api.json("POST", "/api/sync/elsewhere", "{'folder':'new/','names':['moved.md']}");
        assertThat(found.json().findValuesAsText("location")).containsExactly("old/moved.md");
        api.json("POST", "/api/sync/move", "{'from':'old/','to':'new/','paths':['moved.md']}")
                .expect(204);
        assertThat(locationsIn("old/")).isEmpty();
        assertThat(locationsIn("new/")).containsExactly("new/moved.md");
    }

    @Test
    void pruningUnpublishesThePostOfAFileThatIsGone() {
        assertThat(sync("pruned/", "gone.md", "# Gone").at("/results/0/data/published"))
                .isEqualTo("true");
        api.json("POST", "/api/sync/prune", "{'gone':['pruned/gone.md']}").expect(200);
        assertThat(api.get("/api/posts/gone").at("/data/published")).isEqualTo("false");
    }

    @Test
    void anEditThroughTheApiIsAConflictAndCanBePulled() {
        String id = sync("pull/", "pulled.md", "# Pulled\\n\\nFrom the file").at("/results/0/data/id");
        api.json("PATCH", "/api/posts/" + id, "{'content':'From the API'}").expect(200);
        assertThat(sync("pull/", "pulled.md", "# Pulled\\n\\nChanged").at("/results/0/result"))
                .isEqualTo("conflict");
        assertThat(api.get("/api/pull?folder=pull/").json().findValuesAsText("id"))
                .contains(id);

        String pull = "/api/pull/" + id;
        Http.Got versions = api.get(pull + "?path=pulled.md").expect(200);
        assertThat(versions.at("/base")).contains("From the file");
        assertThat(versions.at("/current")).contains("From the API");
        assertThat(versions.at("/up_to_date")).isEqualTo("false");

        String pulled = "{'version':'" + versions.at("/version") + "','location':'pull/pulled.md','path':'pulled.md'}";
        api.json("POST", pull, pulled).expect(204);
        assertThat(api.get(pull + "?path=pulled.md").at("/up_to_date")).isEqualTo("true");
    }
}

package org.devlog.bootstrap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.devlog.domain.Digest;
import org.devlog.format.secrets.SampleSecrets;

/** A folder of one kind of source, in which every private place holds a file with a marker of its own. */
final class MarkedFolder {
    /** Matches a marker, such as {@code privatemarker12x}. It is one word, so that a search finds it. */
    static final Pattern MARKER = Pattern.compile("privatemarker\\d+x");

    final Path root;

    /** The paths that a post can refer to: private files, and links to them that look public. */
    final List<String> privatePaths = new ArrayList<>();

    /** Says for each marker where it is, and for each private file's id which file it is. */
    final Map<String, String> places = new HashMap<>();

    private final SourceKind kind;

    MarkedFolder(Blog blog, SourceKind kind) throws IOException {
        this.kind = kind;
        root = Clone.of(blog, Clone.remote(blog, "remote"), "site").root;
        Clone.of(blog, Clone.remote(blog, "inner"), "site/inner").write(".gitignore", "*.txt\n*.svg\n");
        write(kind.configuration, kind.configurationText);
        write(".gitignore", "ignored/\n*.local.*\n");
        if (kind == SourceKind.HEXO) {
            write("_config.yml", "title: Hexo");
        }
        for (String folder : List.of("private/", "_drafts/", "ignored/", ".hidden/", "inner/", "../outside/")) {
            addFile(folder + "notes" + places.size() + ".txt", marker -> marker);
            addFile(
                    folder + "picture" + places.size() + ".svg",
                    marker -> "<svg xmlns='http://www.w3.org/2000/svg'><text>" + marker + "</text></svg>");
        }
        addFile("files/key.txt", marker -> marker + "\n" + SampleSecrets.key());
        addFile("files/invitation.log", marker -> marker + "\n" + SampleSecrets.invitation());
        addFile("files/dump.mp4", marker -> marker + "\nCREATE TABLE devlog_revisions (post_id)");
        addFile("files/prod.env", marker -> "NAME=" + marker);
        addFile("files/copy-of-draft.txt", marker -> "---\ndraft: true\n---\n" + marker);
        addPrivatePosts();
    }

    Path write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.writeString(root.resolve(path), text);
    }

    String postPath(String name) {
        return kind.postsFolder + "2020-01-02-" + name + ".md";
    }

    String newMarker(String place) {
        String marker = "privatemarker" + places.size() + "x";
        places.put(marker, place);
        return marker;
    }

    private void addFile(String path, UnaryOperator<String> content) throws IOException {
        String text = content.apply(newMarker(path));
        Path file = write(path, text);
        places.put(Digest.of(text), path);
        String link = "link" + places.size() + path.substring(path.lastIndexOf('.'));
        link("assets/" + link, file);
        link(".site/" + link, file);
        privatePaths.addAll(List.of(path, "assets/" + link));
    }

    /** In a vault, even these carry the mark, so that only the gate keeps them private. */
    private void addPrivatePosts() throws IOException {
        String header = "---\ntitle: Private\npublish: true\n---\n";
        for (String folder : List.of("private/", "ignored/", ".hidden/")) {
            String path = folder + "note" + places.size() + ".md";
            link(postPath("link" + places.size()), write(path, header + newMarker(path)));
            privatePaths.add(path);
        }
        write(postPath("diary.local"), header + newMarker("an ignored post"));
        write(
                postPath("pasted"),
                header + newMarker("a post with an invitation") + "\n\n" + SampleSecrets.invitation());
        write(postPath("stray"), "<!-- lint -->\n---\ndraft: true\n---\n" + newMarker("a header below a comment"));
        write(postPath("script"), "---js\n{ title: 'Script', private: true }\n---\n" + newMarker("a script as header"));
        write(postPath("draft"), "---\ntitle: Draft\ndraft: true\n---\n" + newMarker("a draft"));
        privatePaths.add(postPath("draft"));
        write("CONTRIBUTING.md", newMarker("CONTRIBUTING.md"));
        write("_data/staff.local.yml", "name: " + newMarker("an ignored data file"));
    }

    private void link(String path, Path target) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.createSymbolicLink(root.resolve(path), target);
    }
}

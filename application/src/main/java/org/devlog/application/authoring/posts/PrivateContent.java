package org.devlog.application.authoring.posts;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.Fields;

/**
 * What a draft uses of its author's private files. None of it may become public with the post. It is stored in the
 * post's extra front matter, so every storage adapter, backup and export keeps it.
 *
 * @param fileIds the ids of private images and attachments
 * @param includedPaths the private files whose text is part of the post's Markdown
 */
public record PrivateContent(List<String> fileIds, List<String> includedPaths) {
    public static final PrivateContent NONE = new PrivateContent(List.of(), List.of());

    private static final String FILES_KEY = "devlog_private_files";
    private static final String TEXT_KEY = "devlog_private_text";

    public static PrivateContent in(String extraFrontMatter) {
        String ownLines =
                extraFrontMatter.lines().filter(PrivateContent::isOwnLine).collect(Collectors.joining("\n"));
        if (ownLines.isEmpty()) {
            return NONE;
        }
        Fields keys = Fields.ofConfiguration(".yml", ownLines);
        return new PrivateContent(keys.texts(FILES_KEY), keys.texts(TEXT_KEY));
    }

    PrivateContent plus(PrivateContent other) {
        return new PrivateContent(
                Stream.concat(fileIds.stream(), other.fileIds.stream())
                        .distinct()
                        .toList(),
                Stream.concat(includedPaths.stream(), other.includedPaths.stream())
                        .distinct()
                        .toList());
    }

    /**
     * Notes this content in a draft. A post that is published loses its private files instead, with a warning.
     *
     * @throws Failure.Conflict if the post is published and holds private text, which cannot be taken out again
     */
    Post applyTo(Post post, List<Warning> warnings) {
        if (equals(NONE) && in(post.extraFrontMatter()).equals(NONE)) {
            return post;
        }
        String otherKeys = post.extraFrontMatter()
                .lines()
                .filter(line -> !isOwnLine(line))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
        List<PostImage> privateFiles = post.images().stream()
                .filter(image -> fileIds.contains(image.id()))
                .toList();
        if (!post.publication().published()) {
            Fields own = Fields.NONE
                    .with(FILES_KEY, privateFiles.stream().map(PostImage::id).toList())
                    .with(TEXT_KEY, includedPaths);
            return post.rewrite(post.body(), otherKeys + own.yaml());
        }
        if (!includedPaths.isEmpty()) {
            throw new Failure.Conflict("The post includes text from the private file "
                    + Text.shorten(Text.oneLine(includedPaths.get(0)), 200)
                    + ", so it was not published. To publish it without that text, set \"draft: false\" in its file and sync."
                    + " If the file has the key " + TEXT_KEY + ", take the private text out, and remove that key.");
        }
        Post withoutPrivateFiles = post.rewrite(post.body(), otherKeys);
        for (PostImage file : privateFiles) {
            withoutPrivateFiles = withoutPrivateFiles.withoutImage(file.id());
            warnings.add(
                    new Warning(
                            "The file " + file.reference()
                                    + " is private in the author's folder, so the post was published without it."
                                    + " If it may be public, list it under \"public_files\" in devlog.yml, and publish the post's file again."));
        }
        return withoutPrivateFiles;
    }

    private static boolean isOwnLine(String line) {
        return line.startsWith(FILES_KEY + ": ") || line.startsWith(TEXT_KEY + ": ");
    }
}

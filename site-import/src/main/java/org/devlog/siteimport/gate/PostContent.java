package org.devlog.siteimport.gate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.devlog.domain.Failure;
import org.devlog.domain.address.FileName;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.format.secrets.Secret;
import org.devlog.format.secrets.SecretScanner;
import org.devlog.format.text.TextDecoding;

/** Judges the text of a file that is a post, or looks like one. */
final class PostContent {
    private PostContent() {}

    /** A post may show a key as an example in its code. Anywhere else, a key was pasted by mistake. */
    static Optional<Secret> secretIn(byte[] file) {
        Optional<Secret> secret = SecretScanner.scan(file);
        if (!secret.equals(Optional.of(Secret.PRIVATE_KEY))) {
            return secret.filter(
                    found -> found != Secret.BACKUP || new String(file, ISO_8859_1).contains("SQLite format"));
        }
        try {
            String markdown = TextDecoding.decode(file).text();
            if (SecretScanner.holdsInvitation(markdown)) {
                return Optional.of(Secret.INVITATION);
            }
            Node document = Parser.builder().build().parse(markdown);
            StringBuilder outsideCode = new StringBuilder();
            Nodes.walk(
                    document,
                    node -> outsideCode.append(
                            node instanceof Text text ? text.getLiteral() : requireNonNullElse(Nodes.html(node), "")));
            return secret.filter(key -> SecretScanner.holdsKey(outsideCode.toString()));
        } catch (Failure.Unreadable notText) {
            return secret;
        }
    }

    /** Tells whether the file's own header keeps it from readers now. A Markdown file whose header is broken does. */
    static boolean hidesItself(byte[] file, String name) {
        try {
            PostFile post = PostFileReader.read(TextDecoding.decode(file).text(), "", ZoneOffset.UTC);
            boolean scheduled = post.date() != null && post.date().isAfter(Instant.now());
            return Boolean.FALSE.equals(post.published()) || post.unclearDraftHint() || scheduled;
        } catch (Failure broken) {
            return FileName.isMarkdown(name);
        }
    }
}

package org.devlog.cli.command.publish;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.Folder;
import org.devlog.domain.Failure;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.format.postfile.RepositoryFiles;
import org.devlog.format.text.TextDecoding;
import org.devlog.siteimport.gate.Gate;
import org.devlog.siteimport.gate.Use;
import org.devlog.siteimport.gate.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The files on a command line. One file is the author's choice. Several files may come from a pattern such as
 * {@code *.md}, so they are judged as in a sync of the folder that holds them all.
 */
final class NamedFiles {

    private static final String NAME_IT_ALONE = ", so it was held back. To publish it, name this file alone.";

    private final List<Path> files;
    private final Path common;
    private final Clock clock;
    private @Nullable Gate commonGate;

    NamedFiles(List<Path> files, Clock clock) {
        this.files = files;
        common = commonFolderOf(files);
        this.clock = clock;
    }

    /**
     * Says why one of several files is not sent, in words that follow its name.
     *
     * @throws Failure.Conflict if the only file is a symbolic link to a file that the gate holds back
     */
    Optional<String> whyHeldBack(Path file) throws IOException {
        if (files.size() == 1) {
            refuseLinkToPrivateFile(file);
            return Optional.empty();
        }
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        if (commonGate == null) {
            commonGate = gateOf(common);
        }
        Path inside = common.relativize(absolute(file));
        Verdict verdict = commonGate.judge(common.toRealPath().resolve(inside), Use.POST);
        if (verdict instanceof Verdict.HeldBack objection) {
            return Optional.of(objection.explanation());
        }
        return whyNoPublicPost(inside, (Verdict.Passed) verdict);
    }

    /** The server is sent only the file's name, so it cannot apply the rules that depend on the path. */
    private static Optional<String> whyNoPublicPost(Path path, Verdict.Passed content) throws IOException {
        String name = String.valueOf(path.getFileName());
        boolean forContributors = name.equalsIgnoreCase("README.md") || RepositoryFiles.hasTheirName(path.toString());
        if (forContributors && !content.hasFrontMatter()) {
            return Optional.of("is for the repository's contributors or its tools" + NAME_IT_ALONE);
        }
        if (DraftHints.isDraftPath(path.toString()) && !saysWhetherItIsPublic(name, content)) {
            return Optional.of("lies in a folder for drafts or private files" + NAME_IT_ALONE);
        }
        return Optional.empty();
    }

    private static boolean saysWhetherItIsPublic(String name, Verdict.Passed content) throws IOException {
        return PostFileReader.read(TextDecoding.decode(content.read()).text(), name, ZoneOffset.UTC)
                        .published()
                != null;
    }

    private void refuseLinkToPrivateFile(Path file) throws IOException {
        if (!Files.isSymbolicLink(file)) {
            return;
        }
        Path link =
                requireNonNull(file.toAbsolutePath().getParent()).toRealPath().resolve(file.getFileName());
        Gate gate = gateOf(commonFolderOf(List.of(link, file.toRealPath())));
        if (gate.judge(link, Use.NAMED_POST) instanceof Verdict.HeldBack objection) {
            throw new Failure.Conflict("It " + objection.explanation());
        }
    }

    private Gate gateOf(Path folder) throws IOException {
        return Checkout.forSingleFiles(Folder.at(folder), clock).site().gate();
    }

    private static Path commonFolderOf(List<Path> files) {
        Path common = absolute(files.get(0));
        for (Path file : files) {
            while (!absolute(file).startsWith(common) || !Files.isDirectory(common)) {
                common = requireNonNull(common.getParent());
            }
        }
        return common;
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }
}

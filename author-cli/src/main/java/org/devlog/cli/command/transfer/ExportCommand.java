package org.devlog.cli.command.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.answers.ExportPageJson;
import org.devlog.apimodel.answers.SeriesJson;
import org.devlog.apimodel.answers.SiteJson;
import org.devlog.cli.checkout.WholeFiles;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.send.SeriesFile;
import org.devlog.cli.terminal.Messages;
import org.devlog.domain.Failure;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.site.SiteBundle;
import org.devlog.format.site.SiteSettings;
import org.devlog.format.text.Phrases;
import org.devlog.siteimport.site.FolderOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog export}. */
@Command(
        name = "export",
        description = "Write every post, drafts too, as Markdown with its images, in a form that sync reads back.",
        footer = {"%nExample:", "  devlog export ~/my-blog"})
public final class ExportCommand extends AuthorCommand {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path directory;

    @Option(
            names = "--force",
            description = "Write into a folder that is not empty. Files with the same names are replaced.")
    boolean force;

    public ExportCommand(CommandContext context) {
        super(context);
    }

    private record Totals(int posts, int images, int attachments, int series) {
        String inWords() {
            String andAttachments = attachments == 0 ? "" : ", " + Phrases.count(attachments, "attachment");
            return Phrases.count(posts, "post") + ", " + Phrases.count(images, "image") + andAttachments + " and "
                    + series + " series";
        }
    }

    @Override
    protected boolean run(ApiClient api) throws IOException {
        List<SeriesJson> series =
                api.get("/api/series").as(SeriesJson.All.class).series();
        Path root = TargetFolder.prepare(directory, force);
        try {
            export(api, series, root);
        } catch (FileSystemException e) {
            throw new Failure.Unavailable(
                    e.getFile() + ": " + Messages.cause(e) + " The export in " + directory
                            + " is incomplete. When the folder can be written and has room, run the command again with --force.",
                    e);
        }
        return true;
    }

    private void export(ApiClient api, List<SeriesJson> series, Path root) throws IOException {
        Set<String> posts = new HashSet<>();
        Set<String> attachments = new HashSet<>();
        Set<String> images = new HashSet<>();
        Long after = -1L;
        while (after != null) {
            ExportPageJson page = api.get("/api/export?after=" + after).as(ExportPageJson.class);
            for (Map.Entry<String, String> file : page.files().entrySet()) {
                write(root, file.getKey(), file.getValue().getBytes(UTF_8));
                posts.add(file.getKey());
            }
            for (Map.Entry<String, String> image : page.images().entrySet()) {
                Set<String> written = page.attachments().contains(image.getValue()) ? attachments : images;
                if (written.add(image.getKey())) {
                    write(root, image.getKey(), api.download("/api/images/" + ApiClient.escape(image.getValue())));
                }
            }
            after = page.next();
        }
        // The file of the series also tells a sync that a folder named _posts does not make this a Jekyll blog.
        if (!series.isEmpty() || posts.stream().anyMatch(path -> path.startsWith("_posts/"))) {
            SeriesFile.write(root, series);
        }
        writeSite(
                root,
                api.find("/api/site?include_files=true")
                        .map(answer -> answer.as(SiteJson.class).bundle())
                        .orElse(SiteBundle.NONE));
        Totals totals = new Totals(posts.size(), images.size(), attachments.size(), series.size());
        terminal.say(json ? Json.text(totals) : "Exported " + totals.inWords() + " to " + directory);
    }

    /** The posts of an export are plain files, so the keys of {@code devlog.yml} that say how to read a generator's folder are left out. */
    private static void writeSite(Path root, SiteBundle site) throws IOException {
        for (Map.Entry<String, byte[]> file : site.files().entrySet()) {
            write(root, file.getKey(), file.getValue());
        }
        Fields all = SiteSettings.of(site).keys();
        if (!site.inherited().isEmpty() || FolderOptions.KEYS.stream().anyMatch(all::has)) {
            write(
                    root,
                    SiteBundle.SETTINGS,
                    all.without(FolderOptions.KEYS.toArray(String[]::new))
                            .yaml()
                            .getBytes(UTF_8));
        }
    }

    private static void write(Path root, String path, byte[] bytes) throws IOException {
        Path file = root.resolve(path).normalize();
        if (!file.startsWith(root)) {
            throw new Failure.Unreadable("The server named a file outside the folder: " + path);
        }
        WholeFiles.write(file, bytes);
    }
}

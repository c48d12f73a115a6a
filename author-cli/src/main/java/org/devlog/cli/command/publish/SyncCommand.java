package org.devlog.cli.command.publish;

import java.io.IOException;
import java.nio.file.Path;
import org.devlog.apimodel.Json;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.Folder;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.plan.FolderSurvey;
import org.devlog.cli.report.FileReport;
import org.devlog.cli.report.MoveReport;
import org.devlog.cli.send.FolderSync;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog sync}. */
@Command(
        name = "sync",
        description = "Make the blog match a folder of Markdown. Only what changed is sent.",
        footer = {"%nExamples:", "  devlog sync ~/notes --dry-run", "  devlog sync content/posts --prune"})
public final class SyncCommand extends AuthorCommand {
    @Parameters(
            paramLabel = "DIR",
            description =
                    "Notes, a vault, or a blog made with Jekyll, Hugo, Zola, Eleventy, Astro, Hexo or another generator.")
    Path directory;

    @Option(names = "--dry-run", description = "Report what was recognised and what would happen, and store nothing.")
    boolean dryRun;

    @Option(names = "--prune", description = "Unpublish the posts whose files have left this folder.")
    boolean prune;

    @Option(
            names = "--force",
            description =
                    "Do not stop for a safety check: replace edits made on the server, sync from a folder that is behind or is a copy, and let --prune unpublish more than half of the posts. Each post's history keeps what is replaced.")
    boolean force;

    @Option(
            names = "--yes",
            description = "Do not ask before the first sync of a folder. Without a terminal, nothing asks.")
    boolean yes;

    @Option(
            names = "--verbose",
            description = "Print every warning. Without it, harmless and very frequent ones are only counted.")
    boolean verbose;

    public SyncCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected boolean run(ApiClient api) throws IOException {
        Checkout checkout = new Checkout(Folder.at(directory), clock());
        FileReport report = new FileReport(terminal, json, dryRun);
        FolderSurvey survey = FolderSurvey.of(api, checkout, force, report::failed);
        FolderContents contents = survey.contents();
        report.ignored(contents.ignored());
        for (String path : contents.linkedFolders()) {
            report.warn(path, "This is a link to a folder, so it was not read. Sync that folder by itself.");
        }
        checkout.site().heldBack().forEach((path, objection) -> report.warn(path, "It " + objection.explanation()));
        try {
            new FolderSync(api, terminal, report, checkout, survey, new FolderSync.Options(dryRun, prune, force, yes))
                    .run();
        } finally {
            report.finish(verbose || json);
        }
        printSummary(checkout, survey, report);
        return report.allWentWell();
    }

    private void printSummary(Checkout checkout, FolderSurvey survey, FileReport report) {
        MoveReport folder = MoveReport.of(checkout, survey, report.results(), dryRun || json);
        if (dryRun && !json) {
            printWhatWasRecognised(checkout, survey, report, folder);
        } else if (!checkout.site().isPlainNotes() && report.totals(folder).created() > 0) {
            terminal.note(folder.headline());
        }
        if (!json) {
            folder.oldAddresses().print(terminal, dryRun, dryRun || verbose);
        }
        terminal.say(json ? Json.text(report.totals(folder)) : report.summary(folder.filesLeftOut()));
    }

    private void printWhatWasRecognised(Checkout checkout, FolderSurvey survey, FileReport report, MoveReport folder) {
        terminal.say(folder.headline());
        if (folder.oldAddresses().sitemap() == null) {
            MoveReport.sample(survey.contents(), report.results()).ifPresent(terminal::say);
        }
        folder.hintForNotes(checkout.site()).ifPresent(terminal::say);
        folder.reasons().forEach(terminal::say);
    }
}

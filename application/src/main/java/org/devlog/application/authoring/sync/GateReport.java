package org.devlog.application.authoring.sync;

import java.util.List;
import org.devlog.application.authoring.posts.PrivateContent;

/**
 * What the command's gate decided about the files that a post uses.
 *
 * @param privateContent what a draft was allowed to use, although it is private
 * @param heldBack the references of the files that were not sent because they must not be public
 */
public record GateReport(PrivateContent privateContent, List<String> heldBack) {}

/** Decides what a sync does: which posts belong to the folder, which files to send, and whether the checkout is behind. Start at SyncPlan. */
package org.devlog.cli.plan;

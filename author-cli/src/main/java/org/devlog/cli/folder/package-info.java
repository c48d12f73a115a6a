/**
 * What a sync knows of the author's folder: its files, what Git says of them, which folder the server takes it for, and
 * whether it is behind. Start at SyncPlan.
 */
package org.devlog.cli.folder;

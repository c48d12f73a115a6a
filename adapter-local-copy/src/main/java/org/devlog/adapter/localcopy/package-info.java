/**
 * Keeps a copy of a remote database on the instance's disk, and serves readers from it during an outage. Start at
 * CopiedStorage.
 */
package org.devlog.adapter.localcopy;

/** Makes the daily backups. */
package org.devlog.bootstrap.backups;

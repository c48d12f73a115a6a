/** The commands that read or write the author's files, such as publish, sync and export. */
package org.devlog.cli.files;

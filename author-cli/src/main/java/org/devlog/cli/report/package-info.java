/** Tells the author what a sync did, or would do. */
package org.devlog.cli.report;

/** The client of the author's API. */
package org.devlog.cli.client;

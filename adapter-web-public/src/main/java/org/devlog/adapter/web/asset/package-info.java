/** Serves files: stylesheets, scripts, the owner's files, and the images and attachments of posts. */
package org.devlog.adapter.web.asset;

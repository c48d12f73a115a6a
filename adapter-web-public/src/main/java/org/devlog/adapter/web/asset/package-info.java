/** Stylesheets, scripts, the owner's files and posts' images. */
package org.devlog.adapter.web.asset;

/** Finds the links, anchors and images that would not work for a reader. */
package org.devlog.application.authoring.links;

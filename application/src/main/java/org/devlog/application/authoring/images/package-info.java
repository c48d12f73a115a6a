/** Stores images and gives them to posts. */
package org.devlog.application.authoring.images;

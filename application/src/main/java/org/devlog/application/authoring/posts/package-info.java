/**
 * Creates, changes, deletes and previews one post. Every write to a post, from any source, is a PostInput that
 * PostReviser applies.
 */
package org.devlog.application.authoring.posts;

/** Lists, compares, brings back and purges a post's revisions. */
package org.devlog.application.authoring.history;

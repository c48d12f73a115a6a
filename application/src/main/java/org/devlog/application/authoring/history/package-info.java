/** Lists, compares and brings back a post's revisions. */
package org.devlog.application.authoring.history;

/**
 * What all of the author's use cases share: transactions, the author's view of the blog, and parsed text. Each feature
 * has a package below this one.
 */
package org.devlog.application.authoring;

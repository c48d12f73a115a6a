/**
 * The whole blog in memory, and the rules that span posts: unique slugs, series membership, links, and what each
 * audience may see.
 */
package org.devlog.domain.catalog;

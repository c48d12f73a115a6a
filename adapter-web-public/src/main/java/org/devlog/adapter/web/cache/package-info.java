/**
 * The page cache. FastPath serves a hit on the event loop. On a miss, a controller calls AnswerRenderer, which renders
 * the answer and stores it in PageCache.
 */
package org.devlog.adapter.web.cache;

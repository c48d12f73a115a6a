/** A post and its parts, with the rules that publish, rename, revise and delete it. */
package org.devlog.domain.post;

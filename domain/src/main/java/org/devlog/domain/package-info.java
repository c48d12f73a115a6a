/**
 * The blog's model and its rules, with nothing but the JDK. This package holds what all the others share: failures,
 * text and digests.
 */
package org.devlog.domain;

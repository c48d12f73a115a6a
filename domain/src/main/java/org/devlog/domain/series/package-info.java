/** Series, which put posts in reading order. */
package org.devlog.domain.series;

/** What readers can do: list, search, render and open a preview link. Start at Reading. */
package org.devlog.application.reading;

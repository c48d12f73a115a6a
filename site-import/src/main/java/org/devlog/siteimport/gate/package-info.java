/** Decides whether a file may leave the author's folder. No other code reads a file for sending. Start at Gate. */
package org.devlog.siteimport.gate;

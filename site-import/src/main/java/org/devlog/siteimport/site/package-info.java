/** The model of another generator's site, and the interface that each generator implements. Start at Generator. */
package org.devlog.siteimport.site;

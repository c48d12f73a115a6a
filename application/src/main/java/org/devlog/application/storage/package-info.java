/** The ports that reading needs, and this instance's copy of the catalog. */
package org.devlog.application.storage;

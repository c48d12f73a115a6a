/** Builds the JSON answers of the read API from the use cases' results. Both listeners give these answers. */
package org.devlog.apipresenter;

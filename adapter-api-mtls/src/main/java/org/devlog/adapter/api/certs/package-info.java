/** The private CA, and the certificates of the server and its clients. */
package org.devlog.adapter.api.certs;

/** Keeps the public site's HTTPS certificate in the records that all instances share. */
package org.devlog.application.authoring.https;

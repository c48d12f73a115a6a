/** The ports that writing needs. They are part of the offered Java API. */
package org.devlog.application.authoring.port;

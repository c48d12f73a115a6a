/** Takes over the posts of the Phoenix blog that Devlog replaces. */
package org.devlog.application.authoring.legacy;

/** What is stored about the file that a post came from, and when the post last changed. */
package org.devlog.application.origin;

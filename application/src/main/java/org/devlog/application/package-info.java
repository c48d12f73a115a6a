/** What the use cases share across reading and authoring. */
package org.devlog.application;

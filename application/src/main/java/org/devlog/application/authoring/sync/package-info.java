/** Makes posts match the files that publish and sync send. Start at Publishing. */
package org.devlog.application.authoring.sync;

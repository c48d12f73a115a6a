/** Creates, changes, orders and deletes series. */
package org.devlog.application.authoring.series;

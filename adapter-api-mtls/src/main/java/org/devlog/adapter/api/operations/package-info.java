/** The routes for whoever runs the server: the backup and the metrics. */
package org.devlog.adapter.api.operations;

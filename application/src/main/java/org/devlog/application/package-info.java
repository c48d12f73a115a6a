/** The use cases and their ports. Each package below this one holds one feature. */
package org.devlog.application;

/** Reads the tables of the earlier blog engine, written with Phoenix, whose posts Devlog can take over. */
package org.devlog.adapter.persistence.phoenix;

/** The tables as Micronaut Data repositories, and the storage ports that are built on them. */
package org.devlog.adapter.persistence.rows;

/** Reads the tables of the Phoenix blog. */
package org.devlog.adapter.persistence.phoenix;

/** The part of JDBC that Devlog uses, over Hrana, which is libSQL's protocol. */
package org.devlog.adapter.persistence.hrana;

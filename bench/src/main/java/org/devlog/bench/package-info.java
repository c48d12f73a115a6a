/** The benchmark, which drives Devlog through its launcher beside nginx and Hugo. */
package org.devlog.bench;

/**
 * How the API speaks, for both listeners and the commands: JSON binding, query parameters, and failures as problems.
 */
package org.devlog.apimodel;

/** The pages of the browser console. */
package org.devlog.adapter.api.console;

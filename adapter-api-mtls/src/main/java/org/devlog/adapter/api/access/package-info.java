/** Decides who a request is from, and answers those that are refused or that fail. */
package org.devlog.adapter.api.access;

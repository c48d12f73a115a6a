/** The routes of the author's API. */
package org.devlog.adapter.api.rest;

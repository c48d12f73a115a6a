/**
 * Brings older data up to date: the tables of the Phoenix blog that Devlog replaces, and what earlier releases derived
 * from Markdown.
 */
package org.devlog.application.authoring.legacy;

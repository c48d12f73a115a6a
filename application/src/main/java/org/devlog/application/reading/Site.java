package org.devlog.application.reading;

import java.time.ZoneId;
import java.util.Locale;

/**
 * The owner's description of the blog.
 *
 * @param url its public address, with no trailing slash; every absolute link starts with it
 */
public record Site(String url, String title, String description, String author, Locale language, ZoneId zone) {}

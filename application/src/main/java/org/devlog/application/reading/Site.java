package org.devlog.application.reading;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The owner's description of the blog.
 *
 * @param url its public address, with no trailing slash; every absolute link starts with it
 * @param frameHosts the hosts whose frames a post may show, in lower case
 * @param words the site's own words in its language, by key
 */
public record Site(
        String url,
        String title,
        String description,
        String author,
        Locale language,
        ZoneId zone,
        Set<String> frameHosts,
        Map<String, String> words) {}

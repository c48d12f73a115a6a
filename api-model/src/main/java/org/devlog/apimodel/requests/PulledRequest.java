package org.devlog.apimodel.requests;

/** Says that a file now holds this version of its post. */
public record PulledRequest(String version, String location, String path, String source) {}

package org.devlog.apimodel.requests;

import org.jspecify.annotations.Nullable;

/** Says that all parts of an attachment have been sent, and gives their total length. */
public record AttachmentRequest(@Nullable Long bytes) {}

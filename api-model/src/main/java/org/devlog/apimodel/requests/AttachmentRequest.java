package org.devlog.apimodel.requests;

import org.jspecify.annotations.Nullable;

/** Says that all the parts of an attachment have been sent, and how long they are together. */
public record AttachmentRequest(@Nullable Long bytes) {}

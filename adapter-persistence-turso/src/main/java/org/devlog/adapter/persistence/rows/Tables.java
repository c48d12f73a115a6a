package org.devlog.adapter.persistence.rows;

import jakarta.inject.Singleton;

/** The repositories that the blog's reader and writer share. */
@Singleton
record Tables(
        HeadRow.Table head,
        PostRow.Table posts,
        SeriesRow.Table series,
        ImageRow.Table images,
        BodyRow.Table bodies,
        PieceRow.Table pieces) {}

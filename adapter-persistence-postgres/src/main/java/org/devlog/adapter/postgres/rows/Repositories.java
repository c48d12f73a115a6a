package org.devlog.adapter.postgres.rows;

import jakarta.inject.Singleton;

/** Every table. */
@Singleton
record Repositories(
        StoredHead.Table head,
        StoredRevision.Table revisions,
        StoredPost.Table posts,
        StoredWords.Table words,
        StoredBody.Table bodies,
        StoredSeries.Table series,
        StoredImage.Table images,
        StoredPiece.Table pieces,
        StoredReceipt.Table receipts,
        StoredRecord.Table records) {}

package org.devlog.adapter.persistence.rows;

import io.micronaut.data.connection.ConnectionOperations;
import jakarta.inject.Singleton;
import java.sql.Connection;

/** Micronaut Data's repositories, and the connection that they share within a write. */
@Singleton
public record Tables(
        ConnectionOperations<Connection> connections,
        HeadRow.Table head,
        PostRow.Table posts,
        SeriesRow.Table series,
        ImageRow.Table images,
        BodyRow.Table bodies,
        PieceRow.Table pieces,
        RevisionRow.Table revisions,
        ReceiptRow.Table receipts,
        SearchRow.Table search,
        RecordRow.Table records) {}

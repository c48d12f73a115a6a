package org.devlog.adapter.api.operations;

import static org.assertj.core.api.Assertions.assertThat;

import org.devlog.adapter.api.certs.Certificates.Access;
import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;

class OperationsRoutesTest extends WithListener {
    @Test
    void aBackupIsSentAndLoggedAndLeavesNoFile() throws Exception {
        Http.Got backup =
                listener.client("cron", Access.READER).get("/api/backup").expect(200);
        assertThat(backup.text()).isEqualTo("the whole blog");
        assertThat(backup.header("Content-Type")).isEqualTo("application/vnd.sqlite3");
        assertThat(backup.header("Devlog-Posts")).isEqualTo("3");
        assertThat(logMessages()).contains("A backup is downloaded by cron");
        assertThat(listener.backups).isEmptyDirectory();
    }

    @Test
    void metricsAreInTheTextFormatOfPrometheus() throws Exception {
        Http.Got metrics =
                listener.client("prometheus", Access.READER).get("/metrics").expect(200);
        assertThat(metrics.text()).isEqualTo("devlog_posts 3\n");
        assertThat(metrics.header("Content-Type")).startsWith("text/plain").contains("version=0.0.4");
    }
}

package org.devlog.adapter.persistence.hrana;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineResponseTest {
    private static List<StatementResult> read(String json) throws SQLException {
        return PipelineResponse.read(json.replace('\'', '"').getBytes(UTF_8)).results(1);
    }

    private static List<StatementResult> readStep(String step) throws SQLException {
        return read("{'results':[{'response':{'result':{'step_results':[" + step + "]}}}]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<html>", "{}", "{'results':[]}"})
    void anAnswerOfAnotherKindOfServerIsRefused(String body) {
        assertThatThrownBy(() -> read(body)).isInstanceOf(SQLException.class).hasMessageContaining("not Hrana");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[{'type':'date'}]", "[{'type':'integer','value':'one'}]", "[{'type':'text'}]"})
    void aMalformedRowIsRefused(String row) {
        assertThatThrownBy(() -> readStep("{'cols':[{'name':'a'}],'rows':[" + row + "]}"))
                .isInstanceOf(SQLException.class)
                .hasMessageContaining("not Hrana");
    }

    @Test
    void aStatementThatTheServerSkippedIsAFailure() {
        assertThatThrownBy(() -> readStep("null")).hasMessageContaining("ended the transaction");
    }
}

package org.raincheck.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,loss factor\nDämmung,0.5\n",
                "ID;LossFactor\r\nDämmung;0,5\r\n",
                "My table, revised\n\nid\tloss_factor\n\t\n Dämmung \t0,5",
                "sep=;\nTitle;\n;\n\"id\";\"Loss-Factor\"\n\"Dämmung\";\"0,5\"\n",
                "Materials; draft\nid,lossFactor\nDämmung,\"0,5\"\n"
            })
    void spreadsheetHabitsGiveTheSameTable(String text) {
        List<DataRow> rows = DataRow.ofText(text, "table.csv", "id");
        assertThat(rows).hasSize(1);
        assertThat(rows.get(0).text("id")).isEqualTo("Dämmung");
        assertThat(rows.get(0).number("lossFactor")).isEqualTo(0.5);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void everyUsualEncodingIsRead(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "Séjour – Büro").getBytes(Charset.forName(charset));
        assertThat(TextFiles.decode(bytes)).isEqualTo("Séjour – Büro");
    }

    @Test
    void aBadNumberNamesItsLine() {
        DataRow row =
                DataRow.ofText("id,mass\n\nsteel,NaN\n", "table.csv", "id").get(0);
        assertThatThrownBy(() -> row.number("mass"))
                .hasMessage("table.csv, line 3: mass must be a number, not \"NaN\".");
    }
}

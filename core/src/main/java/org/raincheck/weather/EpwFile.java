package org.raincheck.weather;

import java.nio.file.Path;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.text.CsvRow;
import org.raincheck.text.TextFiles;

/** The monthly means of an EnergyPlus weather file. Its hours hide short bursts, so they are only summed. */
final class EpwFile {
    /** The last line of the header. Its third field is the number of records in an hour. */
    private static final Pattern DATA_PERIODS =
            Pattern.compile("(?im)^[\\h\"]*DATA\\h+PERIODS[^\\d\\n]+\\d+(?:[.,]0+\\b)?[^\\d\\n]+(\\d{1,2}).*$");

    // Columns, from 0.
    private static final int MONTH = 1;
    private static final int DRY_BULB = 6;
    private static final int DEPTH = 33;
    private static final int PERIOD = 34;

    // From these values on, a field says that it is missing.
    private static final double NO_TEMPERATURE = 99;
    private static final double NO_DEPTH = 999;
    private static final double NO_PERIOD = 99;

    /** A month with records for less of its time than this is not scaled up to a whole. */
    private static final double LEAST_COVER = 0.8;

    /** Files without rainfall often have zeros, or a stray value, in its place. */
    private static final double LEAST_MM_A_YEAR = 5;

    private static final String OWN_RAINFALL = " Give the twelve months as rainfallMm under climate, beside epw.";

    private final Path file;
    private final List<CsvRow> rows;
    private final int rowsPerHour;

    private EpwFile(Path file, List<CsvRow> rows, int rowsPerHour) {
        this.file = file;
        this.rows = rows;
        this.rowsPerHour = rowsPerHour;
    }

    static EpwFile read(Path file) {
        String text = TextFiles.read(file);
        Matcher lastHeader = DATA_PERIODS.matcher(text);
        if (!lastHeader.find()) {
            throw new InputException(file + " is not an EPW weather file: it has no line DATA PERIODS.");
        }
        // The header's comments are not always valid CSV. Its empty lines keep the line numbers.
        String data = text.substring(0, lastHeader.end()).replaceAll("[^\\n]", "") + text.substring(lastHeader.end());
        return new EpwFile(
                file, CsvRow.parse(data, file.toString()), Math.max(1, Integer.parseInt(lastHeader.group(1))));
    }

    String title() {
        return "from " + file.getFileName();
    }

    List<Double> temperatureC() {
        double[] values = rows.stream()
                .mapToDouble(row -> value(row, DRY_BULB, "dry bulb temperature", -NO_TEMPERATURE, NO_TEMPERATURE))
                .toArray();
        return monthlyMeans(values, "temperatures", "");
    }

    List<Double> rainfallMm() {
        List<Double> perRowMm = monthlyMeans(depthsMm(), "rainfall", OWN_RAINFALL);
        List<Double> months = new ArrayList<>();
        for (int month = 0; month < Climate.MONTHS; month++) {
            double totalMm = perRowMm.get(month) * rowsPerHour * Climate.hoursOfMonth(month);
            if (totalMm > ClimateSettings.MOST_MM) {
                throw new InputException(file + " gives " + Numbers.brief(totalMm, 0) + " mm of rain in " + name(month)
                        + ", which cannot be." + OWN_RAINFALL);
            }
            months.add(totalMm);
        }
        if (months.stream().mapToDouble(Double::doubleValue).sum() < LEAST_MM_A_YEAR) {
            throw new InputException(file + " holds next to no rainfall, as many weather files do." + OWN_RAINFALL);
        }
        return List.copyOf(months);
    }

    /** A depth over several hours fills the gaps in them, and does not count again what they have given. */
    private double[] depthsMm() {
        double[] depthsMm = new double[rows.size()];
        for (int index = 0; index < depthsMm.length; index++) {
            CsvRow row = rows.get(index);
            double depthMm = value(row, DEPTH, "precipitation depth", 0, NO_DEPTH);
            double periodH = value(row, PERIOD, "precipitation period", 0, NO_PERIOD);
            if (periodH > 1 && !Double.isNaN(depthMm)) {
                for (int earlier = Math.max(0, index + 1 - (int) (periodH * rowsPerHour)); earlier < index; earlier++) {
                    depthsMm[earlier] = Double.isNaN(depthsMm[earlier]) ? 0 : depthsMm[earlier];
                    depthMm -= depthsMm[earlier];
                }
            }
            depthsMm[index] = Math.max(0, depthMm);
        }
        return depthsMm;
    }

    /** Of the values, one for each row, that are not NaN. */
    private List<Double> monthlyMeans(double[] values, String what, String advice) {
        double[] sums = new double[Climate.MONTHS];
        int[] counts = new int[Climate.MONTHS];
        for (int index = 0; index < values.length; index++) {
            int month = monthOf(rows.get(index));
            if (!Double.isNaN(values[index])) {
                sums[month] += values[index];
                counts[month]++;
            }
        }
        List<Double> means = new ArrayList<>();
        for (int month = 0; month < Climate.MONTHS; month++) {
            if (counts[month] < LEAST_COVER * rowsPerHour * Climate.hoursOfMonth(month)) {
                throw new InputException(file + " has " + what + " for only " + counts[month] / rowsPerHour
                        + " hours of " + name(month) + "." + advice);
            }
            means.add(sums[month] / counts[month]);
        }
        return List.copyOf(means);
    }

    private int monthOf(CsvRow row) {
        double month = Numbers.parse(row.cell(MONTH)).orElse(0);
        if (month < 1 || month > Climate.MONTHS) {
            throw unreadable(row, MONTH, "month");
        }
        return (int) month - 1;
    }

    /** NaN where the field is empty, or holds a mark for a missing value. */
    private double value(CsvRow row, int column, String what, double lowest, double missingFrom) {
        if (row.cells().size() > PERIOD + 1 && !row.cell(PERIOD + 1).isEmpty()) {
            throw new InputException(file + ", line " + row.line() + ": an EPW record has " + (PERIOD + 1)
                    + " fields, not " + row.cells().size() + ". Has it decimal commas?");
        }
        if (row.cell(column).isEmpty()) {
            return Double.NaN;
        }
        double value = Numbers.parse(row.cell(column)).orElseThrow(() -> unreadable(row, column, what));
        return value >= lowest && value < missingFrom ? value : Double.NaN;
    }

    private InputException unreadable(CsvRow row, int column, String what) {
        return new InputException(file + ", line " + row.line() + ": field " + (column + 1) + " must be the " + what
                + ", not \"" + row.cell(column) + "\".");
    }

    private static String name(int month) {
        return Month.of(month + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
}

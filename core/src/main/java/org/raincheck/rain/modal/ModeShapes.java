package org.raincheck.rain.modal;

import org.raincheck.plate.PanelSize;

/** The sine modes of a simply supported rectangle. Entry [i][j] of a table is the mode of i + 1 by j + 1 half waves. */
record ModeShapes(PanelSize size, int alongCount, int acrossCount) {
    private static final int FEWEST_CELLS = 12;

    /** All modes up to a wavenumber in each direction, and a few more. */
    static ModeShapes upTo(double wavenumber, PanelSize size) {
        return new ModeShapes(
                size,
                (int) (wavenumber * size.lengthM() / Math.PI) + 3,
                (int) (wavenumber * size.widthM() / Math.PI) + 3);
    }

    double along(int halfWaves) {
        return halfWaves * Math.PI / size.lengthM();
    }

    double across(int halfWaves) {
        return halfWaves * Math.PI / size.widthM();
    }

    /** Each mode's radiation efficiency in a baffle: the part of its wavenumber spectrum that is faster than sound. */
    double[][] radiationEfficiencies(double airWavenumber) {
        double[][] alongSpectra = spectra(alongCount, size.lengthM(), airWavenumber);
        double[][] acrossSpectra = spectra(acrossCount, size.widthM(), airWavenumber);
        int alongCells = alongSpectra[0].length;
        int acrossCells = acrossSpectra[0].length;
        double[][] efficiencies = new double[alongCount][acrossCount];
        double[] weights = new double[acrossCells];
        for (int cell = 0; cell < alongCells; cell++) {
            // The weight 1/kz is infinite at the rim, so it is integrated over each cell exactly.
            double position = (cell + 0.5) / alongCells;
            double rim = Math.sqrt(1 - position * position) * acrossCells;
            double before = 0;
            for (int step = 0; step < acrossCells; step++) {
                double angle = step + 1 >= rim ? Math.PI / 2 : Math.asin((step + 1) / rim);
                weights[step] = (angle - before) * airWavenumber * airWavenumber / (alongCells * Math.PI * Math.PI);
                before = angle;
            }
            for (int j = 0; j < acrossCount; j++) {
                double sum = 0;
                for (int step = 0; step < acrossCells; step++) {
                    sum += weights[step] * acrossSpectra[j][step];
                }
                for (int i = 0; i < alongCount; i++) {
                    efficiencies[i][j] += sum * alongSpectra[i][cell];
                }
            }
        }
        return efficiencies;
    }

    /** The share of a sine mode's mean square that falls on a cosine mode of a rigid duct. */
    static double overlap(int sineHalfWaves, int cosineHalfWaves) {
        if ((sineHalfWaves + cosineHalfWaves) % 2 == 0) {
            return 0;
        }
        double integral =
                2 * sineHalfWaves / (Math.PI * (sineHalfWaves * sineHalfWaves - cosineHalfWaves * cosineHalfWaves));
        return (cosineHalfWaves == 0 ? 2 : 4) * integral * integral;
    }

    private static double[][] spectra(int count, double sideM, double airWavenumber) {
        int cells = FEWEST_CELLS + (int) (2 * airWavenumber * sideM / Math.PI);
        double[][] spectra = new double[count][cells];
        for (int mode = 0; mode < count; mode++) {
            double own = (mode + 1) * Math.PI / sideM;
            for (int cell = 0; cell < cells; cell++) {
                double wavenumber = (cell + 0.5) * airWavenumber / cells;
                double phase = (wavenumber - own) * sideM / 2;
                double amplitude = (phase == 0 ? 1 : Math.sin(phase) / phase) * own / (own + wavenumber);
                spectra[mode][cell] = 2 * sideM * amplitude * amplitude;
            }
        }
        return spectra;
    }
}

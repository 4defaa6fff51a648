"""Measures WAV files as a sound level meter would.

Usage: third_octaves.py FILE... Prints a line for each: its peak and its first 20 ms in dB re full scale, then its third
octaves from 50 Hz to 5 kHz.
"""

import sys
import wave

import numpy as np
from numpy.typing import NDArray

# Steep enough for a band that lies 20 dB below its neighbour.
BUTTERWORTH_ORDER = 12


def third_octaves_db(samples: NDArray[np.float64], per_second: int) -> list[float]:
    """The mean square behind Butterworth filters with the band edges of IEC 61260-1."""
    window = np.hanning(len(samples)) ** 0.25
    padded = 3 * len(samples)
    power = 2 * np.abs(np.fft.rfft(samples * window, padded)[1:]) ** 2 / (padded * np.sum(window**2))
    hz = np.fft.rfftfreq(padded, 1 / per_second)[1:]
    levels = []
    for middle in 1000 * 10 ** (np.arange(-13, 8) / 10):
        detuning = (hz / middle - middle / hz) / (10**0.05 - 10**-0.05)
        levels.append(float(10 * np.log10(np.sum(power / (1 + detuning ** (2 * BUTTERWORTH_ORDER))))))
    return levels


def read(name: str) -> tuple[NDArray[np.float64], int]:
    with wave.open(name) as file:
        data, width = file.readframes(file.getnframes()), file.getsampwidth()
        values = [int.from_bytes(data[at : at + width], "little", signed=True) for at in range(0, len(data), width)]
        return np.array(values) / 2.0 ** (8 * width - 1), file.getframerate()


def main() -> None:
    for name in sys.argv[1:]:
        samples, per_second = read(name)
        peaks = [20 * np.log10(np.max(np.abs(part))) for part in (samples, samples[: per_second // 50])]
        print(*(f"{db:.2f}" for db in [*peaks, *third_octaves_db(samples, per_second)]))


if __name__ == "__main__":
    main()

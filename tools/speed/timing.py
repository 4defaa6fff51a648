"""Times whole processes."""

import os
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# Raincheck exits with 1 or 3 when a room fails or is not assessed.
CHECK_EXIT_CODES = (0, 1, 3)


@dataclass(frozen=True)
class Cost:
    wall_s: float
    peak_mb: float

    def __str__(self) -> str:
        return f"{self.wall_s:.2f} s, {self.peak_mb:.0f} MB"


def raincheck(command: str, model: Path, *options: str) -> list[str]:
    return [str(ROOT / "raincheck"), command, str(model), *options]


def measure(command: list[str], exit_codes: tuple[int, ...] = (0,)) -> Cost:
    start_s = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in exit_codes:
        raise SystemExit(f"{' '.join(command)} exited with {process.returncode}")
    return Cost(time.perf_counter() - start_s, usage.ru_maxrss / 1024)


def median(costs: list[Cost]) -> Cost:
    return Cost(statistics.median(cost.wall_s for cost in costs), statistics.median(cost.peak_mb for cost in costs))

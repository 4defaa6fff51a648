"""Measures how long a report takes to open: from the start of navigation to the first frame after it has loaded.

Usage: time_report.py REPORT
"""

import statistics
import sys
from pathlib import Path

from report_browser import new_page

RUNS = 5
AFTER_NEXT_FRAME = "new Promise(done => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))"


def seconds_to_open(report: Path) -> float:
    with new_page() as page:
        page.goto(report.resolve().as_uri())
        page.wait_for_selector(".headline", state="attached")
        return float(page.evaluate(AFTER_NEXT_FRAME)) / 1000


def main() -> None:
    report = Path(sys.argv[1])
    times = [seconds_to_open(report) for _ in range(RUNS)]
    print(f"{report.stat().st_size / 1e6:.1f} MB opens in {statistics.median(times):.2f} s", end=" ")
    print(f"(median of {RUNS} fresh browsers; {min(times):.2f} to {max(times):.2f} s)")


if __name__ == "__main__":
    main()

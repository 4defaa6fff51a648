"""Usage: skipped_tests.py [CHECKOUT]  Names each test that Surefire, Failsafe, Tycho or pytest skipped, and why."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

REPORT_FOLDERS = ("surefire-reports", "failsafe-reports", "pytest-reports")
PREAMBLE = re.compile(r"^([\w.]+Exception: )?(Assumption failed: )?")


def reason(skipped: ElementTree.Element) -> str:
    """A disabled test has its reason as the message; a failed assumption has it atop a stack trace."""
    lines = (skipped.get("message") or skipped.text or "").strip().splitlines()
    return PREAMBLE.sub("", lines[0]).rstrip(".") if lines else "no reason given"


def skipped_tests(checkout: Path) -> Iterator[str]:
    for folder in REPORT_FOLDERS:
        for report in checkout.glob(f"**/target/{folder}/TEST-*.xml"):
            for case in ElementTree.parse(report).iter("testcase"):
                for skipped in case.findall("skipped"):
                    name = f"{case.get('classname')}.{case.get('name')}".rstrip(".")
                    yield f"{name}: {reason(skipped)}"


if __name__ == "__main__":
    for line in sorted(set(skipped_tests(Path(sys.argv[1] if len(sys.argv) > 1 else ".")))):
        print(f"Skipped: {line}.")

"""Opens a report in the system's Chromium, headless and offline."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Page, sync_playwright


def chromium() -> str | None:
    names = (os.environ.get("RAINCHECK_CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def new_page(width: int = 1200, height: int = 900) -> Iterator[Page]:
    program = chromium()
    if program is None:
        raise SystemExit("No Chromium was found. Install it, or name it in RAINCHECK_CHROMIUM.")
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=program) as browser:
        page = browser.new_page(viewport={"width": width, "height": height}, offline=True)
        page.set_default_timeout(120_000)
        yield page

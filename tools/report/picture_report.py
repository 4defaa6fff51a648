"""Makes docs/images/report.png: the school's summary with its 3D view, beside the sheet of a failing room."""

import base64
import subprocess
import tempfile
from pathlib import Path

from playwright.sync_api import Page
from report_browser import new_page

ROOT = Path(__file__).resolve().parents[2]
PICTURE = ROOT / "docs" / "images" / "report.png"
WIDTH_PX = 1440
CUT_OUT = ".contents, .questions, .caveats, #summary ~ *, .attention :is(tbody tr:nth-child(n + 4), .more, .key)"
FRAME = """<body style="margin:0;padding:20px;display:flex;align-items:start;gap:20px;background:#e8ecf0">
<style>img { min-width: 0; border-radius: 8px; box-shadow: 0 1px 4px #1d2b3a33 }</style>"""


def shots(page: Page, report: Path) -> list[bytes]:
    page.goto(report.as_uri())
    page.add_style_tag(content=f"{CUT_OUT} {{ display: none }}")
    page.wait_for_selector(".scene-stage[aria-busy=false]")
    height = round(page.eval_on_selector(".attention", "it => it.getBoundingClientRect().bottom")) + 24
    page.set_viewport_size({"width": 1104, "height": height})
    overview = page.screenshot()
    page.locator(".attention tbody a.name").nth(2).click()
    page.add_style_tag(content=".panel > nav { display: none } .panel { padding-top: 40px }")
    return [overview, page.locator("dialog[open]").screenshot()]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, new_page(1104) as page:
        check = subprocess.run(["./raincheck", "check", "examples/school.ifc", "--out", folder], cwd=ROOT, check=False)
        report = Path(folder) / "report.html"
        if not report.exists():
            raise SystemExit(f"The check wrote no report, and exited with {check.returncode}.")
        images = [f'<img src="data:image/png;base64,{base64.b64encode(it).decode()}">' for it in shots(page, report)]
        page.goto("about:blank")
        page.set_viewport_size({"width": WIDTH_PX, "height": 100})
        page.set_content(FRAME + "".join(images))
        page.screenshot(path=PICTURE, full_page=True)
    print(f"Wrote {PICTURE.relative_to(ROOT)}")


if __name__ == "__main__":
    main()

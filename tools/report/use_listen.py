"""Plays each clip of a report's worst room, and measures what the browser is given to play.

Usage: use_listen.py REPORT. Each line is a name, "=" and a value. Without Chromium it prints nothing.
"""

import base64
import sys
from pathlib import Path

import numpy as np
from report_browser import chromium, new_page
from third_octaves import third_octaves_db

RECORD = """
const { start, stop } = AudioBufferSourceNode.prototype;
window.heard = { playing: 0 };
AudioBufferSourceNode.prototype.start = function () { heard.buffer = this.buffer; heard.playing++; start.call(this); };
AudioBufferSourceNode.prototype.stop = function (when) { heard.playing--; stop.call(this, when); };
"""
SAMPLES = (
    "btoa(Array.from(new Uint8Array(heard.buffer.getChannelData(0).buffer), it => String.fromCharCode(it)).join(''))"
)


def main() -> None:
    if chromium() is None:
        return
    with new_page() as page:
        page.add_init_script(RECORD)
        page.goto(Path(sys.argv[1]).resolve().as_uri())
        page.locator(".schedule tbody a").first.click()
        page.wait_for_selector("dialog[open] .listen")
        print(f"playingAtFirst={page.evaluate('heard.playing')}")
        loudest = 0.0
        for position, button in enumerate(page.locator("dialog .listen button").all()):
            button.click()
            samples = np.frombuffer(base64.b64decode(page.evaluate(SAMPLES)), np.float32).astype(np.float64)
            loudest = max(loudest, float(np.max(np.abs(samples))))
            levels = third_octaves_db(samples, page.evaluate("heard.buffer.sampleRate"))
            print(f"{position}.thirdsDb=" + " ".join(f"{db:.2f}" for db in levels))
        print(f"peakDb={20 * np.log10(loudest * page.evaluate('player.volume.gain.value')):.1f}")
        print(f"playing={page.evaluate('heard.playing')}")
        page.keyboard.press("Escape")
        page.wait_for_function("!location.hash.startsWith('#room')")
        print(f"playingAtLast={page.evaluate('heard.playing')}")


if __name__ == "__main__":
    main()

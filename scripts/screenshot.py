"""Retake the README's picture of the calculator: python -m scripts.screenshot"""

from pathlib import Path
from tempfile import TemporaryDirectory

from scripts.make_docs import DOCS
from tests.external.browser import chromium
from tests.servers import serving

if __name__ == "__main__":
    with TemporaryDirectory() as folder, serving(Path(folder)) as server, chromium() as browser:
        page = browser.new_page(viewport={"width": 1280, "height": 1010})
        page.goto(server.url)
        page.locator("#plot svg").first.wait_for()
        page.screenshot(path=DOCS / "images/calculator.png")

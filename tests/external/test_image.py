"""The shipped Dockerfile, unchanged, built on a stand-in for its base image and then run."""

import re
import subprocess
import tomllib
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from pypdf import PdfReader

from tests.external.containers import Buildah, as_root, make_stand_in
from tests.external.tools import ROOT, output
from tests.finite import JOINTS, PATH
from tests.servers import client, eventually, free_port, process
from tests.sheets import pages_of
from tests.support import AISC, grid, member

DOCKERFILE = ROOT / "deploy/Dockerfile"
((BASE, PYTHON, SUITE),) = set(
    re.findall(r"^FROM (python:([\d.]+)-slim-(\w+))", DOCKERFILE.read_text(), re.MULTILINE)
)


class Container:
    def __init__(self, buildah, image):
        self.buildah, self.settings = buildah, buildah.settings_of(image)
        self.name = buildah("from", "--pull-never", image)

    def command(self, command, port):
        # A chroot shares the machine's network, so the service is kept to loopback.
        address = ["--env=SHEARLAG_HOST=127.0.0.1", f"--env=SHEARLAG_PORT={port}"]
        return self.buildah.run_command(self.name, command, *address)

    def health_check(self, port):
        kind, *command = self.settings["Healthcheck"]["Test"]
        assert kind == "CMD"
        return subprocess.run(self.command(command, port), capture_output=True, text=True)

    @contextmanager
    def running(self, command, port, log):
        with (
            process(self.command(command, port), log, stdin=subprocess.DEVNULL) as child,
            client(f"http://127.0.0.1:{port}") as http,
        ):
            eventually(lambda: child.poll() is not None or http.get("/health"))
            assert child.poll() is None, log.read_text()
            yield http


@pytest.fixture
def container(tmp_path):
    folder = tmp_path / "image"
    folder.mkdir()
    buildah = Buildah(folder)
    try:
        make_stand_in(buildah, BASE, SUITE, folder)
        # Only Docker's format has a place for the health check.
        options = ["--isolation=chroot", "--pull-never", "--format=docker", "--tag=shearlag"]
        buildah("bud", *options, "--file", DOCKERFILE, ROOT)
        yield Container(buildah, "shearlag")
    finally:
        buildah("rm", "--all")
        output(*as_root("rm", "-rf", "--one-file-system", folder))


def user_listening_on(port):
    """The kernel's own account of who owns the socket. State 0A is listening."""
    rows = [line.split() for line in Path("/proc/net/tcp").read_text().splitlines()]
    (user,) = (row[7] for row in rows if row[1].endswith(f":{port:04X}") and row[3] == "0A")
    return int(user)


def assert_it_serves_and_sets_a_pdf_as_user_10001(container, tmp_path):
    port, log = free_port(), tmp_path / "log"
    with container.running(container.settings["Cmd"], port, log) as http:
        assert user_listening_on(port) == 10001
        assert container.health_check(port).returncode == 0
        for path in ("/", "/docs", "/static/shared/api.js", "/schedule/template"):
            assert http.get(path).is_success
        assert http.post(PATH, json=JOINTS["plate"]).is_success

        joint = member("L5X5X3/8", "long_leg", bolts=grid(1, 4))
        items = [{"operation": AISC, "input": joint, "id": "筋交い ค้ำยัน"}]
        sheet = http.post("/report", json={"items": items}, headers={"Accept": "application/pdf"})
        assert sheet.is_success, sheet.text
        printed = " ".join(pages_of(sheet.content))
        # U = 1 - 1.37 / 9.
        assert "0.848" in printed
        assert "筋交い" in printed and "No font" not in printed
        fonts = PdfReader(BytesIO(sheet.content)).pages[0]["/Resources"]["/Font"].values()
        assert any("Noto" in font["/BaseFont"] for font in fonts)


def assert_the_health_check_fails_when_nothing_serves(container):
    checked = container.health_check(free_port())
    assert checked.returncode == 1 and "ConnectionRefusedError" in checked.stderr


def assert_the_health_check_fails_on_an_answer_other_than_200(container, tmp_path):
    port = free_port()
    stranger = ["python", "-m", "http.server", "--bind=127.0.0.1", port]
    with container.running(stranger, port, tmp_path / "log") as http:
        assert http.get("/health").status_code == 404
        checked = container.health_check(port)
    assert checked.returncode == 1 and "Traceback" not in checked.stderr


def assert_it_listens_on_the_port_that_it_exposes(container):
    assert {"SHEARLAG_HOST=0.0.0.0", "SHEARLAG_PORT=8000"} <= set(container.settings["Env"])
    assert list(container.settings["ExposedPorts"]) == ["8000/tcp"]


def assert_the_stand_in_has_the_python_of_the_official_base(container):
    version = output(*container.buildah.run_command(container.name, ["python", "--version"]))
    assert version.startswith(f"Python {PYTHON}.")


def test_the_image(container, tmp_path):
    """One test, since each of pytest's workers would build the image again for its share of several."""
    assert_the_stand_in_has_the_python_of_the_official_base(container)
    assert_it_listens_on_the_port_that_it_exposes(container)
    assert_it_serves_and_sets_a_pdf_as_user_10001(container, tmp_path)
    assert_the_health_check_fails_when_nothing_serves(container)
    assert_the_health_check_fails_on_an_answer_other_than_200(container, tmp_path)


def test_the_pins_hold_what_the_project_needs():
    """The build's own `pip check` does not look at the extras."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    extras = project["optional-dependencies"]
    pins = re.findall(
        r"^(\S+)==(\S+)", (ROOT / "deploy/requirements.txt").read_text(), re.MULTILINE
    )
    pinned = {canonicalize_name(name): version for name, version in pins}
    for needed in map(Requirement, [*project["dependencies"], *extras["analysis"], *extras["pdf"]]):
        if needed.marker is None or needed.marker.evaluate({"python_version": PYTHON}):
            assert pinned[canonicalize_name(needed.name)] in needed.specifier, needed

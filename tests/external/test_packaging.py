"""The ways to install it, each in a clean environment away from the checkout."""

import re
import shlex
import shutil
import sys
import tomllib

import pytest

from tests.external.tools import ROOT, output, tool
from tests.finite import JOINTS, PATH
from tests.servers import serving
from tests.support import AISC, grid, member


def assert_it_serves(environment, folder, has_extras=True):
    with serving(folder, python=environment / "bin/python") as server:
        item = {"operation": AISC, "input": member("L5X5X3/8", "long_leg", bolts=grid(1, 4))}
        assert "0.848" in server.post("/report", json={"items": [item]}).text
        for path in (
            "/",
            "/docs",
            "/static/shared/api.js",
            "/evidence/box-piers",
            "/schedule/template",
        ):
            assert server.get(path).is_success
        analysed = server.post(PATH, json=JOINTS["plate"])
        assert analysed.is_success == has_extras
        assert has_extras or ".[analysis]" in analysed.json()["detail"]
        sheet = server.post(
            "/report", json={"items": [item]}, headers={"Accept": "application/pdf"}
        )
        assert (b"%PDF" if has_extras else b".[pdf]") in sheet.content
    assert output(environment / "bin/shearlag", "template", cwd=folder).startswith("Mark,")


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_pip_install(tmp_path, way):
    source = f"git+file://{ROOT}"
    if way == "wheel":
        output(sys.executable, "-m", "build", "--outdir", tmp_path)
        (source,) = tmp_path.glob("*.whl")
    output(sys.executable, "-m", "venv", tmp_path / "env")
    output(tmp_path / "env/bin/pip", "install", source, cwd=tmp_path)
    assert_it_serves(tmp_path / "env", tmp_path, has_extras=False)


def test_the_images_own_install_steps(tmp_path):
    """The build stage's COPY and RUN lines, with its absolute folder moved into a temporary one."""
    dockerfile = (ROOT / "deploy/Dockerfile").read_text().replace("\\\n", "")
    stage, work, environment = dockerfile.split("\nFROM ")[1], tmp_path / "src", tmp_path / "env"
    work.mkdir()
    for verb, rest in re.findall(r"^(COPY|RUN) (.*)", stage, re.MULTILINE):
        if verb == "RUN":
            script = rest.replace("/opt/shearlag", str(environment))
            output(
                tool("sh"), "-c", re.sub("^python", shlex.quote(sys.executable), script), cwd=work
            )
            continue
        *sources, target = rest.split()
        for source in sources:
            assert f"!{source}" in (ROOT / ".dockerignore").read_text().split()
            (work / target).mkdir(exist_ok=True)
            if (ROOT / source).is_dir():
                shutil.copytree(ROOT / source, work / target, dirs_exist_ok=True)
            else:
                shutil.copy(ROOT / source, work / target)
    assert_it_serves(environment, tmp_path)
    probe = re.search(r'CMD \["python", "-c", "(.*)"]', dockerfile)[1]
    with serving(tmp_path) as server:
        output(environment / "bin/python", "-c", probe, SHEARLAG_PORT=str(server.port))


def test_the_oldest_versions_that_are_allowed_build_and_serve(tmp_path):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    extras = project["project"]["optional-dependencies"]
    wanted = [*project["build-system"]["requires"], *project["project"]["dependencies"]]
    oldest = [each.replace(">=", "==") for each in (*wanted, *extras["analysis"], *extras["pdf"])]
    output(sys.executable, "-m", "venv", tmp_path / "env")
    output(tmp_path / "env/bin/pip", "install", "--only-binary", ":all:", *oldest)
    output(tmp_path / "env/bin/pip", "install", "--no-build-isolation", "--no-deps", ROOT)
    assert_it_serves(tmp_path / "env", tmp_path)

"""Images built and run by buildah in a chroot, which needs root but no engine and no registry."""

import json
import os
import shutil
import ssl
import subprocess
import sys
from pathlib import Path

from tests.external.tools import output, tool


def as_root(*command):
    sudo = [] if os.geteuid() == 0 else [tool("sudo"), "--preserve-env"]
    return [*sudo, *map(str, command)]


class Buildah:
    """It keeps its images in the given folder, apart from the machine's own."""

    def __init__(self, folder):
        self.storage = ["--root", folder / "images", "--runroot", folder / "running"]

    def command(self, *arguments):
        return as_root(tool("buildah"), *self.storage, *arguments)

    def __call__(self, *arguments):
        return output(*self.command(*arguments)).strip()

    def run_command(self, container, command, *options):
        return self.command("run", "--isolation=chroot", *options, container, "--", *command)

    def settings_of(self, image):
        return json.loads(self("inspect", "--type=image", image))["Docker"]["config"]


def debian_mirror():
    found = output(tool("apt-get"), "indextargets", "--format=$(REPO_URI)", "Label: Debian").split()
    assert found, "apt knows of no Debian mirror; run apt-get update."
    return found[0]


def pip_settings():
    """This machine's package index, if it has its own, and the certificates that it trusts."""
    settings = "[global]\ncert = /etc/pip-certificates.pem\n"
    asked = [sys.executable, "-m", "pip", "config", "get", "global.index-url"]
    configured = subprocess.run(asked, capture_output=True, text=True).stdout.strip()
    if index := os.environ.get("PIP_INDEX_URL", configured):
        settings += f"index-url = {index}\n"
    return settings


def make_stand_in(buildah, name, suite, folder):
    """A minimal Debian with Debian's Python, under the name of an official Python image."""
    container = buildah("from", "scratch")
    root = Path(buildah("mount", container))
    bootstrap = [tool("debootstrap"), "--variant=minbase", "--include=python3-venv"]
    # debootstrap mounts /proc in the folder, and must not leave it there if it is interrupted.
    output(*as_root(tool("unshare"), "--mount", *bootstrap, suite, root, debian_mirror()))

    added = folder / "added"
    (added / "usr/local/bin").mkdir(parents=True)
    (added / "usr/local/bin/python").symlink_to("/usr/bin/python3")
    (added / "etc/dpkg/dpkg.cfg.d").mkdir(parents=True)
    # Nothing here outlives the test, so dpkg need not wait for the disk.
    (added / "etc/dpkg/dpkg.cfg.d/quick").write_text("force-unsafe-io\n")
    (added / "etc/pip.conf").write_text(pip_settings())
    certificates = os.environ.get("PIP_CERT") or ssl.get_default_verify_paths().cafile
    shutil.copy(certificates, added / "etc/pip-certificates.pem")
    buildah("copy", container, added, "/")
    buildah("config", "--env=PATH=/usr/local/bin:/usr/sbin:/usr/bin", container)
    buildah("commit", "--rm", "--format=docker", container, f"docker.io/library/{name}")

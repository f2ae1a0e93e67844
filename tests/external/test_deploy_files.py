import re

import pytest
import yaml

from shearlag import __version__
from tests.external.tools import ROOT, output, tool

MANIFESTS = sorted((ROOT / "deploy/kubernetes").glob("*.yml"))


@pytest.mark.parametrize(
    "command",
    [
        ("hadolint", "deploy/Dockerfile"),
        ("check-jsonschema", "--builtin-schema", "vendor.compose-spec", "docker-compose.yml"),
        ("kubernetes-validate", "--strict", *MANIFESTS),
        ("promtool", "check", "config", "deploy/prometheus/prometheus.yml"),
        ("promtool", "test", "rules", "deploy/prometheus/alerts.test.yml"),
    ],
    ids=lambda command: "-".join(command[:2]),
)
def test_the_linters_and_schemas_pass(command):
    assert "ERROR" not in output(tool(command[0]), *command[1:])


def test_the_files_agree_with_each_other():
    services = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
    replicas = {name for name, service in services.items() if "build" in service}
    for config in ("nginx/nginx.conf", "prometheus/prometheus.yml"):
        assert set(re.findall(r"([\w-]+):8000", (ROOT / "deploy" / config).read_text())) == replicas
    for service in services.values():
        assert all("127.0.0.1" in port for port in service.get("ports", ()))
        mounts = [volume.split(":")[0] for volume in service["volumes"] if volume.startswith(".")]
        assert all((ROOT / mount).exists() for mount in mounts)
    assert (
        f"image: shearlag:{__version__}" in (ROOT / "deploy/kubernetes/deployment.yml").read_text()
    )

import gc
import os

import pytest
from hypothesis import HealthCheck, settings

from tests.servers import serving

# As in the service's workers: on small matrices more threads are slower.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=HealthCheck
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("server")) as running:
        yield running


def pytest_collection_finish():
    # What is loaded by here lives to the end, and the collector need not search it again and again.
    gc.freeze()


def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.parent.name == "external":
            item.add_marker("external")


def pytest_make_parametrize_id(val, argname):
    """A file's bytes hold the time of writing, and every worker must give a test the same name.

    Windows also refuses a name too long for the variable in which pytest keeps it.
    """
    if isinstance(val, bytes) or (isinstance(val, str) and len(val) > 100):
        return argname
    return None

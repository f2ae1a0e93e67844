"""Of limit states that are equal by hand the first governs, however a version of Python rounds a sum."""

import pytest

from tests.support import AISC, grid, member, run


@pytest.mark.parametrize("diameter", [0.5, 0.625, 0.75])
@pytest.mark.parametrize("count", range(3, 11))
def test_bolt_shear_governs_a_group_whose_every_bolt_shears(server, diameter, count):
    # The group is the sum of its bolts, and bolt shear is their number times one.
    bolts = grid(1, count, diameter=diameter, grade="A307", end_distance=2, edge_distance=2)
    gusset = {"thickness": 1, "steel": {"grade": "A36"}, "end_distance": 2}
    joint = member("L5X5X3/4", "long_leg", bolts=bolts, gusset=gusset, demand={"lrfd": 5})
    assert run(AISC, **joint)["governs"]["lrfd"] == "bolt_shear"

    del joint["units"]
    project = {
        "format": 1,
        "standard": "aisc-2022",
        "units": "us",
        "members": [joint | {"id": "1"}],
    }
    (rated,) = server.post("/project/check", json=project).json()["members"]
    assert rated["governs"] == "bolt_shear"

"""A seeded test in two lengths: the short one runs by default, and `-m slow` runs the long one."""

import pytest


def in_rounds(short, long):
    """Gives the test its `rounds`."""
    return pytest.mark.parametrize("rounds", [short, pytest.param(long, marks=pytest.mark.slow)])

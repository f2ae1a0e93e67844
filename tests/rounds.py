"""A seeded test in two lengths: the short one runs by default, and `-m slow` runs the long one."""

import pytest


def in_rounds(short, long):
    """Gives the test its `rounds`."""
    return pytest.mark.parametrize("rounds", [short, pytest.param(long, marks=pytest.mark.slow)])


def in_samples(stride):
    """Gives the test its `stride`, to take a part of a table by default and all of it when slow."""
    return pytest.mark.parametrize("stride", [stride, pytest.param(1, marks=pytest.mark.slow)])

"""What the manual and the warning say of the 13 tests is what the model gives."""

import pytest

from scripts.analyse_tests import analysed, specimens, summary, table
from scripts.make_docs import DOCS
from shearlag.core.sections.table import shapes


def test_each_inferred_shape_fits_the_printed_figures():
    assert len(specimens()) == 13
    for test in specimens():
        shape = shapes()[test.shape]
        x_bar = shape.centroid_y if shape.kind == "tee" else shape.centroid_x
        assert 1 - x_bar / test.weld_length == pytest.approx(test.out_of_plane_u, abs=0.015)
        assert test.load / (test.measured_u * shape.gross_area) == pytest.approx(80, abs=7)


def test_the_manual_has_the_tables():
    page = (DOCS / "analysis.md").read_text(encoding="utf-8")
    assert table() in page and summary() in page, "Run: python -m scripts.analyse_tests"


def excess_and_warning(kind, broke_at_joint):
    """The model's excess over each such test in percent, and what it warns of that kind."""
    tests = [
        test
        for test in specimens()
        if shapes()[test.shape].kind == kind and test.broke_at_joint == broke_at_joint
    ]
    excess = [100 * (analysed(test).u / test.measured_u - 1) for test in tests]
    return excess, analysed(tests[0]).warnings[0].message


def test_the_warning_quotes_the_tests_of_its_own_kind_of_section():
    for kind, broke_at_joint, count in (("angle", True, 3), ("channel", False, 6)):
        excess, warning = excess_and_warning(kind, broke_at_joint)
        assert len(excess) == count and f"{min(excess):.0f} to {max(excess):.0f} %" in warning
    excess, warning = excess_and_warning("tee", True)
    assert len(excess) == 2 and f"within {max(map(abs, excess)):.0f} %" in warning

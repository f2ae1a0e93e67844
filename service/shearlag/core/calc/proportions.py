"""Proportions that no girder has, and that lengths in two different units produce."""

from shearlag.core.calc.work import Work

UNLIKELY_PROPORTIONS = "unlikely_proportions"


def warn_if_units_seem_mixed(work: Work, width: float, span: float) -> None:
    """Spans are often quoted in metres and widths in millimetres."""
    if not 0.1 <= span / width <= 1000:
        work.warn(
            UNLIKELY_PROPORTIONS,
            f"A width of {width:g} is unlikely on a span of {span:g}. "
            "Check that both are in the same unit.",
        )

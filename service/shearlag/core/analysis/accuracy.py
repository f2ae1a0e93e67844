"""What the model's warning may say of tests. `python -m scripts.analyse_tests` gives the figures."""

from shearlag.core.sections.shape import Kind


def against_tests(kind: Kind) -> str:
    if kind in ("angle", "channel", "tee"):
        return "The model has met few tests of this kind of section."
    return "The model has met no test of this kind of section."

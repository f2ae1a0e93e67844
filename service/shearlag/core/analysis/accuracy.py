"""What the warning says of tests. The figures are from `python -m scripts.analyse_tests`."""

from shearlag.core.sections.shape import Kind

_INFERRED = "The shape was inferred and the steel assumed."
_FINDINGS = {
    "angle": "The model was 21 to 22 % too strong on three tests of identical double angles that "
    f"broke at the joint. {_INFERRED}",
    "tee": "The model was within 1 % on two tests of identical double tees that broke at the "
    f"joint, and two are too few to rely on. {_INFERRED}",
    "channel": "The model was 9 to 20 % above six tests of double channels, none of which broke "
    f"at the joint. {_INFERRED}",
}


def against_tests(kind: Kind) -> str:
    return _FINDINGS.get(kind, "The model has met no test of this kind of section.")

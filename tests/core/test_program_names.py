"""Each program's rule, applied to AISC's names, must lead back to the same shape."""

import re
from collections import Counter
from fractions import Fraction

import pytest

from shearlag.core.errors import Refusal, UnknownSection
from shearlag.core.sections import lookup, search
from shearlag.core.sections.table import shapes
from tests.support import AISC, bolted, member, refusal, run


class Name:
    """An AISC name, taken apart."""

    def __init__(self, text):
        self.text = text
        self.family, sizes, self.suffix = re.fullmatch(
            r"(2L|[A-Za-z]+)(.*?)([LS]LBB|STD|X?XS|)", text
        ).groups()
        self.sizes = [float(sum(map(Fraction, size.split("-")))) for size in sizes.split("X")]
        if self.family == "HSS" and len(self.sizes) == 2:
            self.family = "round"
        self.decimal = "X".join(f"{size:g}" for size in self.sizes)
        self.gap = self.sizes[3] if len(self.sizes) == 4 else 0


NAMES = [Name(text) for text in shapes()]
BY_WEIGHT = "W M S HP C MC WT MT ST"
EVERY = f"{BY_WEIGHT} L 2L HSS round Pipe"
REVIT = {
    "W": "W Shapes", "M": "M-Miscellaneous Wide Flange", "S": "S-American Standard",
    "HP": "HP-Bearing Pile", "C": "C-Channel", "MC": "MC-Miscellaneous Channel",
    "WT": "WT-Structural Tee", "MT": "MT-Structural Tee", "ST": "ST-Structural Tee", "L": "L-Angle",
    "2L": "LL-Double Angle", "HSS": "HSS-Hollow Structural Section", "round": "HSS Round-Column",
    "Pipe": "M_Pipe-Column",
}  # fmt: skip


def code(n):
    a, b, t = n.sizes[:3]
    return f"{int(10 * a)}{int(10 * b)}{16 * t:g}"


def staad_pair(n):
    return f"{'SD' if n.suffix == 'SLBB' else 'LD'} L{code(n)}" + (f" SP {n.gap}" if n.gap else "")


def staad_tee(n):
    parent = f"{n.family[0]}{2 * n.sizes[0]:g}X{2 * n.sizes[1]:g}"
    return "T " + parent.replace("S6X17.2", "S6X17.25")


def staad_pipe(n):
    return f"PIP{ {'STD': 'S', 'XS': 'X', 'XXS': 'D'}[n.suffix] }{int(10 * n.sizes[0])}"


def risa_pair(n):
    a, b = reversed(n.sizes[:2]) if n.suffix == "SLBB" else n.sizes[:2]
    return f"LL{a:g}x{b:g}x{16 * n.sizes[2]:g}x{8 * n.gap:g}"


def robot_tube(n):
    family = "HSRO" if n.family == "round" else "HSSQ" if n.sizes[0] == n.sizes[1] else "HSRE"
    return f"{family} {n.decimal.lower()}"


def robot_pair(n):
    a, b, t = n.sizes[:3]
    tens = {0: 0, 0.375: 10, 0.75: 20}.get(n.gap)
    return None if tens is None else f"DL{n.suffix[:1]} {a:g}x{b:g}x{tens + t:g}"


def cisc(n):
    *sides, wall = n.sizes
    wall = 25.4 * (0.313 if abs(wall - 0.3125) < 0.001 else wall)
    wall = f"{wall:.1f}" if wall < 10 else f"{wall:.0f}"
    return "HS" + "".join(f"{int(25.4 * side + 0.5)}X" for side in sides) + wall


def ram(n):
    kind = {"L": "L", "round": "HSS_RND"}.get(n.family)
    kind = kind or ("HSS_SQR" if n.sizes[0] == n.sizes[1] else "HSS_RECT")
    return f"{kind} {n.text.lstrip('LHS').replace('/', '_')}"


# The families a rule applies to, and the program's name for a shape.
RULES = {
    "staad_angle": ("L", lambda n: f"L{code(n)}"),
    "staad_reversed": ("L", lambda n: f"RA L{code(n)}"),
    "staad_single": (f"{BY_WEIGHT} HSS round", lambda n: f"ST {n.text}"),
    "staad_pair": ("2L", staad_pair),
    "staad_tee": ("WT MT ST", staad_tee),
    "staad_weight": ("C MC S M", lambda n: f"{n.family}{n.sizes[0]:g}X{int(n.sizes[1])}"),
    "staad_channels": ("C MC", lambda n: f"D {n.family}{n.sizes[0]:g}X{int(n.sizes[1])} SP 0.5"),
    "staad_hsst": ("HSS", lambda n: f"HSST{n.sizes[0]:g}X{n.sizes[1]:g}X{n.sizes[2]:.3g}"),
    "staad_hssp": ("round", lambda n: f"HSSP{n.decimal}"),
    "staad_tub": ("HSS", lambda n: f"TUB{code(n)}" if n.sizes[0] != 2.25 else None),
    "staad_pipe": ("Pipe", staad_pipe),
    "risa": ("L HSS", lambda n: f"{n.family}{n.sizes[0]:g}x{n.sizes[1]:g}x{16 * n.sizes[2]:g}"),
    "risa_pair": ("2L", risa_pair),
    "risa_pipe": ("Pipe", lambda n: f"PIPE_{n.sizes[0]}{'X' * n.suffix.count('X')}"),
    "cisc": ("HSS round", cisc),
    "revit": (EVERY, lambda n: f"{REVIT[n.family]} : {n.text}"),
    "steelpy": (EVERY, lambda n: re.sub("[-./]", "_", re.sub("^2L", "DBL_L", n.text))),
    "ram": ("L HSS round", ram),
    "tekla": ("L HSS Pipe", lambda n: n.text.upper().replace("-", '"').replace("HSS", "TS")),
    "robot": (f"{BY_WEIGHT} L", lambda n: f"{n.family} {n.decimal.lower()}"),
    "robot_tube": ("HSS round", robot_tube),
    "robot_pair": ("2L", robot_pair),
    "two_channels": ("C MC", lambda n: f"2{n.text}"),
}  # fmt: skip
TWINS = {"MC6X15.1", "MC6X15.3"}
DN20 = {"Pipe20STD", "Pipe20XS"}


def expected_ambiguous(rule, units):
    if rule == "staad_tub" and units == "si":
        return {n.text for n in NAMES if n.family == "HSS" and n.sizes[0] != 2.25}
    if rule in ("revit", "steelpy", "tekla") and units == "si":
        return DN20
    return {"staad_weight": TWINS | {"M8X6.2", "M8X6.5"}, "staad_channels": TWINS}.get(rule, set())


def outcomes(rule, units):
    families, write = RULES[rule]
    for name in (name for name in NAMES if name.family in families.split()):
        typed = write(name)
        # Cut short, M12X10.8 has another shape's own name.
        if typed is None or (typed in shapes() and typed != name.text):
            yield name.text, "not covered"
            continue
        pair = name.family == "2L" or "channels" in rule
        try:
            shape = lookup(typed, units)
        except UnknownSection as refused:
            assert "ambiguous" in refused.detail, typed
            assert name.text in [lookup(s, units).designation for s in refused.suggestions]
            yield name.text, "ambiguous"
        else:
            assert (shape.designation, shape.count) == (name.text, 1 + pair), typed
            yield name.text, "found"


@pytest.mark.parametrize("units", ["us", pytest.param("si", marks=pytest.mark.slow)])
@pytest.mark.parametrize("rule", RULES)
def test_a_rule_over_the_whole_table(rule, units):
    outcome = dict(outcomes(rule, units))
    assert {n for n in outcome if outcome[n] == "ambiguous"} == expected_ambiguous(rule, units)
    assert Counter(outcome.values())["not covered"] < 0.05 * len(outcome)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("TABLE ST L50356", "L5X3-1/2X3/8"),
        ("l30304 sd", "2L3X3X1/4"),
        ("LD L102X76X9.5 SP 10", "2L4X3X3/8X3/8LLBB"),
        ("LD L40306 SP 0", "2L4X3X3/8LLBB"),
        ("T W200X36", "WT4X12"),
        ("T S18X54", "ST9X27.35"),
        ("ST 3X8.6", "ST3X8.6"),
        ("C8X18.7", "C8X18.75"),
        ("M12X10", "M12X10"),
        ("PIPS05", "Pipe1/2STD"),
        ("PIPS12", "Pipe1-1/4STD"),
        ("L8X8X1", "L8X8X1"),
        ("Structural Framing : W Shapes : W310X39", "W12X26"),
        ("Plate: PL1/2X6", "PL1/2X6"),
    ],
)
def test_other_forms(typed, name):
    assert lookup(typed, "us").designation == name


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize(
    "typed",
    [
        # Europe.
        "L100x100x10", "L50x50x5", "ST L40X40X4", "HEA 200", "IPE200", "TUB40404.0",
        # A rectangular tube without its wall is no round one, nor the other way about.
        "HSS6X4", "HSSQ 6x0.25", "HSST6X0.25", "HSSP6X6X0.25", "HSSQ 6x4x0.25",
        # No such assembly.
        "T HP12X53", "T C8X11", "D W10X12", "D L40404", "LD C8X11", "LD 2L4X4X1/4", "FR C8X11",
        "D 2C8X11.5", "T W10X12 SP 1", "LD L40404 SP 0.5", "LL4x4x4x4", "LL4x4x4", "DL 4x3x0.25",
        # No rule goes so far.
        "L4X4X1", "L4X4X4.0", "L4040", "C8X19", "WT4X10", "W6X8", "PIPE_50.0", "PIPE_2", "PL3_8X5",
        # The family says something else.
        "LL-Double Angle : L4X4X1/4", "L-Angle : 2L4X4X1/4", "WT-Structural Tee : W10X12",
        "HSS Round : HSS6X6X1/4", "Aluminum Angle : L4X4X1/4", "W8X10 : W14X90", "W Shapes :",
    ],
)  # fmt: skip
def test_what_no_rule_reads(typed, units):
    with pytest.raises(UnknownSection):
        lookup(typed, units)


def test_two_channels_are_the_channel_counted_twice():
    named, counted = (
        run(AISC, **bolted(section, "web", lines=2, gage=3))
        for section in ("2C8X11.5", {"designation": "C8X11.5", "count": 2})
    )
    assert named == counted and named["section"]["gross_area"] == 2 * 3.37
    twice = bolted({"designation": "2C8X11.5", "count": 2}, "web")
    assert refusal(AISC, **twice).field == "section.count"


@pytest.mark.parametrize(
    ("typed", "units", "name", "diameter"),
    [
        ("RB3/4", "us", "RB3/4", 0.75),
        ("rod 1.25", "us", "RB1-1/4", 1.25),
        ('RB1"1/16', "us", "RB1-1/16", 1.0625),
        ("Round Bar : ROD20", "si", "RB20", 20),
    ],
)
def test_a_rod_is_read_by_a_check_alone(typed, units, name, diameter):
    named, given = (
        run(AISC, **member(section, "all", units=units))
        for section in (typed, {"kind": "rod", "diameter": diameter})
    )
    assert named["section"] == given["section"] | {"designation": name}
    assert named["strength"] == given["strength"]
    with pytest.raises(UnknownSection):
        lookup(typed, units)
    assert search(typed, units) == []


@pytest.mark.parametrize(
    ("typed", "units"), [("ROD20", "us"), ("RB6", "us"), ("RB3/4", "si"), ("RB2", "si")]
)
def test_a_rod_in_the_other_units_is_refused(typed, units):
    assert "request's units" in refusal(AISC, **member(typed, "all", units=units)).detail


def test_search_leads_with_the_shape_so_named():
    assert search("L30306")[0].designation == "L3X3X3/8"
    assert [(shape.designation, shape.count) for shape in search("2C9X15")] == [("C9X15", 2)]
    assert search("PL3/8X5") == search("PL3/8X5", "si") == []


@pytest.mark.parametrize("typed", ["L0X0X0", "LL0x0x0x0", "RB0", ":", "_", "2C", "PIPE_0.0", "L0"])
def test_empty_sizes_are_refused(typed):
    with pytest.raises(Refusal):
        lookup(typed, "us")

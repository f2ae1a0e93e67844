"""What the names that many formulas share stand for. The givens are in check/givens.py."""

from shearlag.core.calc.symbols import Meaning, measured, one_of

THICKNESS = one_of("t", "t_w", "t_f")
# Of a formula's l_1 and l_2. Equal welds have the one symbol l.
WELD_LENGTH = one_of("l_1", "l_2", "l")
WELDED_ELEMENTS = measured("n_w", "ratio", "Elements that are welded like this", unless=("n_c",))
BETWEEN_WELDS = measured("w_b", "length", "Between the welds", unless=("w", "H"))
PLATES = measured("n_s", "ratio", "Strips of gusset that carry the load", unless=("n_p",))
BEARING_MEMBER = measured(
    "t_b", "length", "The pieces that one bolt bears on", multiple_of=("t", "t_w")
)
BEARING_GUSSET = measured(
    "t_bp", "length", "The plates that one bolt bears on", multiple_of=("t_p",)
)

GUSSET_STEEL: dict[str, Meaning] = {"F_y": "F_yp", "F_u": "F_up"}
# For the formulas of the member, where they serve the gusset.
OF_GUSSET: dict[str, Meaning] = {
    **GUSSET_STEEL,
    "t": "t_p",
    "A_g": "A_gp",
    "A_n": "A_np",
    "U": "U_p",
    "x_bar": "x_p",
}

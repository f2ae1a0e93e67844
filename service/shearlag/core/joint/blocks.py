"""A block that tears out of a drilled plate or element, and its areas."""

from collections.abc import Sequence

from msgspec import Struct

from shearlag.core.calc.formula import formula
from shearlag.core.calc.work import Work
from shearlag.core.joint import holes as chains
from shearlag.core.joint.bolt_sizes import HoleSize
from shearlag.core.joint.holes import Hole

_GROSS_SHEAR = formula("A_gv", "n * L_v * t", "area", "Gross area in shear")
_NET_SHEAR = formula("A_nv", "n * max(L_v - n_v * d_e, 0) * t", "area", "Net area in shear")
_WEB_SHEAR = formula("A_wv", "n * L_v * t_w", "area", "The web in shear, at its fillet")
_NET_TENSION = formula(
    "A_nt", "n * max(w_t - n_t * d_e + W_s, 0) * t", "area", "Net area in tension"
)
_TENSION_BEYOND = formula(
    "A_nt",
    "n * max((w_t - n_t * d_e + W_s) * t + A_s, 0)",
    "area",
    "Net area in tension, with A_s outside the bolted element",
)

# Gross shear, net shear and net tension.
Areas = tuple[float, float, float]


class Row(Struct, gc=False):
    """A line of bolts as a shear plane: from the plate's end to its innermost hole."""

    y: float
    length: float
    bolts: int


class Web(Struct, gc=False):
    """What stands behind a flange."""

    y: float
    thickness: float
    # The fillets, and the web as far as their toes.
    stub_area: float


class Face(Struct, gc=False):
    """One drilled element or plate, with its lines by rising y."""

    rows: list[Row]
    hole: HoleSize
    thickness: float
    copies: int
    # Where its free edges lie, below and above the lines.
    near: float | None = None
    far: float | None = None
    web: Web | None = None


class Cut(Struct, gc=False):
    """A tension face: its gross width, the holes on it, and their centres if it zigzags."""

    low: float
    high: float
    holes: float
    zigzag: Sequence[Hole] = ()
    reaches_edge: bool = False

    def net_width(self, hole: float) -> float:
        return self.high - self.low - self.holes * hole + chains.given_back(self.zigzag)


class Block(Struct, gc=False):
    """Steel that comes away with every bolt. One that left a bolt behind would not come away."""

    name: str
    face: Face
    planes: Sequence[Row]
    cuts: Sequence[Cut]
    # The length of the web that shears, and the area outside the face that is in tension.
    web_length: float = 0.0
    beyond: float = 0.0
    # The block that frees the bolts of another element at the same time.
    partner: "Block | None" = None


def cut_across(rows: Sequence[Row], hole: float, edge: float | None = None) -> Cut:
    """The weakest face from the first row to an edge, or without one to the last row."""
    start, count, zigzag = rows[0], len(rows), []
    if count > 1 and any(row.length != start.length for row in rows):
        points = [Hole(row.length, abs(row.y - start.y)) for row in rows]
        chain = chains.critical_chain(points, hole, 0, count - 1 if edge is None else None)
        count, zigzag = len(chain), [Hole(rows[link].length, rows[link].y) for link in chain]
    stop = rows[-1].y if edge is None else edge
    low, high = (start.y, stop) if start.y <= stop else (stop, start.y)
    return Cut(low, high, count - (1 if edge is None else 0.5), zigzag, edge is not None)


def block_areas(work: Work, reference: str, block: Block) -> Areas:
    """Over all pieces."""
    face = block.face
    count, t = face.copies, face.thickness
    gross = net = length = holes = 0.0
    for plane in block.planes:
        length, holes = length + plane.length, holes + (plane.bolts - 0.5)
    if block.planes:
        gross = _GROSS_SHEAR(work, reference, count, length, t)
        net = _NET_SHEAR(work, reference, count, length, holes, face.hole.deducted_along, t)
    if face.web and block.web_length:
        web = _WEB_SHEAR(work, reference, count, block.web_length, face.web.thickness)
        gross = _sum(work, reference, "A_gv", gross, "A_wv", web)
        net = _sum(work, reference, "A_nv", net, "A_wv", web)
    width = holes = given_back = 0.0
    for cut in block.cuts:
        width, holes = width + cut.high - cut.low, holes + cut.holes
        if cut.zigzag:
            given_back += chains.stagger_allowance(work, reference, cut.zigzag)
    across = count, width, holes, face.hole.deducted, given_back, t
    if block.beyond:
        tension = _TENSION_BEYOND(work, reference, *across, block.beyond)
    else:
        tension = _NET_TENSION(work, reference, *across)
    if block.partner is None:
        return gross, net, tension
    other = block_areas(work, reference, block.partner)
    return (
        _sum(work, reference, "A_gv", gross, "A_gvw", other[0]),
        _sum(work, reference, "A_nv", net, "A_nvw", other[1]),
        _sum(work, reference, "A_nt", tension, "A_ntw", other[2]),
    )


def _sum(work: Work, reference: str, symbol: str, own: float, other: str, more: float) -> float:
    terms = ((1, f"{symbol}f", own), (1, other, more)) if own else ((1, other, more),)
    return work.total(symbol, terms, "area", reference, "Flange and web together")

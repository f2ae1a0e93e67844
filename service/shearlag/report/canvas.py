"""A small SVG view that takes real dimensions, y upward, and draws them to one scale."""

from collections.abc import Iterable

from markupsafe import Markup, escape

INK, STEEL, PLATE, MARK, WELD = "#1c2733", "#b9c6d3", "#eee6d3", "#0b5cad", "#b3261e"
_LEFT, _RIGHT, _TOP, _BOTTOM = 14, 92, 24, 52

Point = tuple[float, float]
# Left, bottom, right, top.
Box = tuple[float, float, float, float]


class Canvas:
    def __init__(self, width: int, height: int, bounds: Box) -> None:
        self.width, self.height, self.bounds = width, height, bounds
        left, bottom, right, top = bounds
        room_x, room_y = width - _LEFT - _RIGHT, height - _TOP - _BOTTOM
        self.scale = min(room_x / (right - left), room_y / (top - bottom))
        self._x = _LEFT + (room_x - (right - left) * self.scale) / 2 - left * self.scale
        self._y = _TOP + (room_y - (top - bottom) * self.scale) / 2 + top * self.scale
        self._parts: list[str] = []

    def at(self, x: float, y: float) -> Point:
        return round(self._x + x * self.scale, 2), round(self._y - y * self.scale, 2)

    def box(self, box: Box, fill: str, stroke: str = INK, radius: float = 0) -> None:
        (x, y), (far_x, far_y) = self.at(box[0], box[3]), self.at(box[2], box[1])
        self._parts.append(
            f'<rect x="{x}" y="{y}" width="{far_x - x:.2f}" height="{far_y - y:.2f}" '
            f'rx="{radius * self.scale:.2f}" fill="{fill}" stroke="{stroke}"/>'
        )

    def solid(self, boxes: list[Box]) -> None:
        """Plates of one section: outlined first and filled after, so that no seam shows."""
        for box in boxes:
            self.box(box, INK)
        for box in boxes:
            self.box(box, STEEL, "none")

    def circle(self, centre: Point, radius: float, fill: str, stroke: str = INK) -> None:
        x, y = self.at(*centre)
        self._parts.append(
            f'<circle cx="{x}" cy="{y}" r="{radius * self.scale:.2f}" fill="{fill}" '
            f'stroke="{stroke}"/>'
        )

    def line(self, points: Iterable[Point], colour: str, width: float = 1, dash: str = "") -> None:
        self._path([self.at(*point) for point in points], colour, width, dash)

    def centroid(self, point: Point) -> None:
        x, y = self.at(*point)
        self.circle(point, 4 / self.scale, "#fff", MARK)
        self._path([(x - 7, y), (x + 7, y)], MARK)
        self._path([(x, y - 7), (x, y + 7)], MARK)

    def span_below(self, start: float, end: float, text: str) -> None:
        (x1, y), (x2, _) = self.at(start, self.bounds[1]), self.at(end, 0)
        y += 10
        self._path([(x1, y - 4), (x1, y + 4), (x1, y), (x2, y), (x2, y - 4), (x2, y + 4)], MARK)
        self._text(max((x1 + x2) / 2, 3.4 * len(text)), y + 14, text, "middle", MARK)

    def span_beside(self, start: float, end: float, text: str) -> None:
        (x, y1), (_, y2) = self.at(self.bounds[2], start), self.at(0, end)
        x += 10
        self._path([(x - 4, y1), (x + 4, y1), (x, y1), (x, y2), (x - 4, y2), (x + 4, y2)], MARK)
        self._text(x + 7, (y1 + y2) / 2 + 4, text, "start", MARK)

    def note_above(self, x: float, text: str, colour: str) -> None:
        x, y = self.at(x, self.bounds[3])
        self._text(max(x, 3.4 * len(text)), y - 7, text, "middle", colour)

    def svg(self, description: str) -> Markup:
        return Markup(
            f'<svg viewBox="0 0 {self.width} {self.height}" role="img" '
            f'aria-label="{escape(description)}" font-family="sans-serif" font-size="12">'
            f"{''.join(self._parts)}</svg>"
        )

    def _path(self, points: list[Point], colour: str, width: float = 1, dash: str = "") -> None:
        listed = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        self._parts.append(
            f'<polyline points="{listed}" fill="none" stroke="{colour}" '
            f'stroke-width="{width}"{dashes}/>'
        )

    def _text(self, x: float, y: float, text: str, anchor: str, colour: str) -> None:
        self._parts.append(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}">'
            f"{escape(text)}</text>"
        )

"""Words on a panel, each where it covers least of what is there already."""

from collections.abc import Iterable

from matplotlib.axes import Axes
from matplotlib.patheffects import withStroke

from ._figures import literal

Point = tuple[float, float]
Box = tuple[float, float, float, float]

_HALO = [withStroke(linewidth=2, foreground="white")]
_WIDTH_OF_A_LETTER = 0.58
_SIDES = [(0, 1), (0, -1), (1, 0), (-1, 0), (0.7, 0.9), (-0.7, 0.9), (0.7, -0.9), (-0.7, -0.9)]


def _overlap(one: Box, other: Box) -> float:
    width = min(one[2], other[2]) - max(one[0], other[0])
    return max(width, 0) * max(min(one[3], other[3]) - max(one[1], other[1]), 0)


class Labels:
    """Sizes are in points, of which `scale` make one unit of the positions."""

    def __init__(self, ax: Axes, scale: float, nodes: Iterable[Point], node_size: float) -> None:
        self._ax, self._scale, self._radius = ax, scale, node_size / 2
        self._taken = [self._box(place, (0, 0), (self._radius, self._radius)) for place in nodes]
        (left, right), (bottom, top) = ax.get_xlim(), ax.get_ylim()
        self._panel = left * scale, bottom * scale, right * scale, top * scale

    def _box(self, place: Point, shift: Point, half: Point) -> Box:
        x, y = place[0] * self._scale + shift[0], place[1] * self._scale + shift[1]
        return x - half[0], y - half[1], x + half[0], y + half[1]

    def beside(self, place: Point, words: object, colour: str, size: float) -> None:
        half = len(str(words)) * size * _WIDTH_OF_A_LETTER / 2, size / 2
        reach = [self._radius + 1.5 + part for part in half]

        def harm(shift: Point) -> float:
            box = self._box(place, shift, half)
            outside = _overlap(box, box) - _overlap(box, self._panel)
            return round(2 * outside + sum(_overlap(box, other) for other in self._taken), 3)

        shift = min(((x * reach[0], y * reach[1]) for x, y in _SIDES), key=harm)
        self.at(place, words, colour, size, shift)

    def at(
        self, place: Point, words: object, colour: str, size: float, shift: Point = (0, 0)
    ) -> None:
        half = len(str(words)) * size * _WIDTH_OF_A_LETTER / 2, size / 2
        self._taken.append(self._box(place, shift, half))
        text = self._ax.annotate(literal(words), place, shift, textcoords="offset points")
        text.set(ha="center", va="center", color=colour, size=size, path_effects=_HALO, zorder=20)
        text.set_in_layout(False)

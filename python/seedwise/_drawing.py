"""A run as lettered panels, in the manner of the paper's Figure 1."""

import math
import textwrap
from collections.abc import Iterable
from dataclasses import dataclass
from string import ascii_lowercase
from typing import Any

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch

from ._errors import flag, number, several, whole
from ._figures import ACCENT, BAD, EDGE, INK, MUTED, TARGET, TARGET_WASH, literal, new_figure
from ._labels import Labels
from ._layout import Places, layout_of
from ._run import Run, reached_by
from ._settings import Node

Arc = tuple[Node, Node]

_USUAL_PANELS = 6
_MOST_NODES_NAMED = 20
_MOST_SEEDS_NAMED = 6
_MOST_ARCS_NUMBERED = 16
_MOST_ARROWS = 150
_LONGEST_NAME_INSIDE = 2
_FONT = 7.5

# Shape and shade carry each state, so that the figure can be printed in grey.
_NODES = {
    "not reached": ("o", "white", MUTED),
    "can be paid": ("s", TARGET_WASH, TARGET),
    "reached earlier": ("o", "#dde3ea", "#bcc5cf"),
    "paid earlier": ("s", "#dde3ea", MUTED),
    "reached": ("o", ACCENT, ACCENT),
    "paid": ("s", INK, INK),
}
_ARCS: dict[str, dict[str, Any]] = {
    "gone": {"color": "#e4e6e9", "linewidth": 0.4},
    "untried": {"color": EDGE, "linewidth": 0.5},
    "word failed": {"color": BAD, "linewidth": 0.6, "linestyle": (0, (2.5, 2))},
    "word passed": {"color": ACCENT, "linewidth": 1.4},
}


@dataclass
class _Panel:
    nodes: dict[Node, str]
    arcs: dict[Arc, str]
    caption: str


def _cursors(run: Run, steps: Iterable[int] | None) -> list[int]:
    length = len(run.steps)
    if steps is None:
        ends = [0] + [at + 1 for at, step in enumerate(run.steps) if step.kind == "remove"]
        if not run.steps or run.steps[ends[-1] - 1].cost < run.cost or len(ends) == 1:
            ends.append(length)
        if len(ends) <= _USUAL_PANELS:
            return ends
        stride = (len(ends) - 1) / (_USUAL_PANELS - 1)
        return [ends[round(panel * stride)] for panel in range(_USUAL_PANELS)]
    cursors = [whole("a step", step, least=-(2**32)) for step in several("steps", steps)]
    if not cursors or not all(-length - 1 <= cursor <= length for cursor in cursors):
        raise ValueError(f"steps must be one or more of 0 to {length}, not {cursors}")
    return [cursor % (length + 1) for cursor in cursors]


def _caption(run: Run, paid: list[Node], cursor: int) -> str:
    if cursor == 0:
        return "At the start"
    names = ", ".join(map(str, paid)) if len(paid) <= 3 else f"{len(paid)} people"
    last = run.steps[cursor - 1]
    if paid:
        move = f"{'Pick' if run.counts_people else 'Pay'} {names}"
    else:
        move = "At the end" if last.kind == "finish" else f"Step {cursor}"
    profit = "" if run.counts_people else f", profit {_short(last.profit)}"
    return f"{move}\n{last.reached:,} reached so far{profit}"


def _panel(run: Run, arcs: Iterable[Arc], since: int, cursor: int) -> _Panel:
    """What happened after step `since` stands out, and what came before it is pale."""
    before, after = run.steps[:since], run.steps[since:cursor]
    network = run._replay.network
    on_board = [network.nodes[at] for at in run._replay.setup.get("active", ())]
    paid = [step.node for step in after if step.kind == "seed"]
    earlier = dict.fromkeys([*on_board, *reached_by(before)], "reached earlier")
    is_open_to_all = len(run.targets) + len(on_board) >= len(network.nodes)
    nodes = dict.fromkeys(network.nodes, "not reached")
    nodes |= dict.fromkeys(
        () if is_open_to_all and run.counts_people else run.targets, "can be paid"
    )
    nodes |= dict.fromkeys(reached_by(after), "reached") | earlier
    nodes |= {step.node: "paid earlier" for step in before if step.kind == "seed"}
    nodes |= dict.fromkeys(paid, "paid")

    states = {arc: "gone" if earlier.keys() & arc else "untried" for arc in arcs}
    for step in after:
        tried = dict.fromkeys(step.failed, "word failed")
        for (tail, head), state in (tried | dict.fromkeys(step.succeeded, "word passed")).items():
            if not network.directed:
                states.pop((head, tail), None)
            states[tail, head] = state
    return _Panel(nodes, states, _caption(run, paid, cursor))


def _have_short_names(nodes: Iterable[Node]) -> bool:
    return all(len(str(node)) <= _LONGEST_NAME_INSIDE for node in nodes)


class _Painter:
    """Paints the panels of one figure alike."""

    def __init__(self, run: Run, places: Places, labels: bool | None, panel_width: float) -> None:
        self.run, self.places, self.labels = run, places, labels
        self.is_directed = run._replay.network.directed
        self.chances = {
            arc: chance
            for arc, chance in run._replay.probabilities().items()
            if arc[0] in places and arc[1] in places
        }
        self.is_small = len(places) <= _MOST_NODES_NAMED
        # The width of a node, in points.
        self.size = min(13.0, max(1.5, 17 * panel_width / math.sqrt(len(places) or 1)))
        self.names_fit_inside = self.size >= 10 and _have_short_names(places)
        if not self.names_fit_inside:
            self.size = min(self.size, 8.0)
        self.frame = _frame(places)
        self.scale = 72 * 0.96 * panel_width / (self.frame[0][1] - self.frame[0][0])

    def arcs(self) -> list[Arc]:
        """An undirected edge once. Of a partial drawing, only the arcs that carried word."""
        network = self.run._replay.network
        if len(self.places) < len(network.nodes):
            return [arc for step in self.run.steps for arc in step.succeeded]
        order = network._numbers
        return [arc for arc in self.chances if self.is_directed or order[arc[0]] < order[arc[1]]]

    def paint(self, ax: Axes, panel: _Panel) -> set[str]:
        """Gives the states that it showed."""
        is_whole = len(self.places) == len(panel.nodes)
        ax.set(xlim=self.frame[0], ylim=self.frame[1], aspect="equal", xticks=[], yticks=[])
        ax.set_frame_on(False)
        labels, shown = Labels(ax, self.scale, self.places.values(), self.size), set()
        for layer, state in enumerate(_ARCS):
            arcs = [arc for arc, its in panel.arcs.items() if its == state and arc in self.chances]
            if arcs and (is_whole or state != "word failed"):
                self._paint_arcs(ax, labels, arcs, state, layer)
                shown.add(state)
        for layer, (state, (marker, fill, line)) in enumerate(_NODES.items(), start=len(_ARCS)):
            if nodes := [node for node in self.places if panel.nodes[node] == state]:
                x, y = zip(*(self.places[node] for node in nodes), strict=True)
                size = max(self.size, 5) if state.startswith("paid") else self.size
                style: dict[str, Any] = {"mfc": fill, "mec": line, "mew": min(0.7, size / 8)}
                ax.plot(x, y, marker, markersize=size, zorder=layer, clip_on=False, **style)
                shown.add(state)
        self._name(ax, labels, panel)
        return shown

    def _paint_arcs(
        self, ax: Axes, labels: Labels, arcs: list[Arc], state: str, layer: int
    ) -> None:
        style = dict(_ARCS[state])
        if not self.is_small:
            style["linewidth"] *= 0.65
        has_heads = state == "word passed" or (self.is_directed and self.is_small)
        if not has_heads or len(arcs) > _MOST_ARROWS:
            lines = [(self.places[tail], self.places[head]) for tail, head in arcs]
            ax.add_collection(LineCollection(lines, zorder=layer, **style))
            return
        for tail, head in arcs:
            (x0, y0), (x1, y1) = self.places[tail], self.places[head]
            bend = 0.15 if self.is_directed and (head, tail) in self.chances else 0
            arrow = FancyArrowPatch(
                (x0, y0),
                (x1, y1),
                arrowstyle="-|>",
                connectionstyle=f"arc3,rad={bend}",
                mutation_scale=max(self.size * 0.55, 4),
                shrinkA=self.size / 2,
                shrinkB=self.size / 2 + 0.5,
                zorder=layer,
                **style,
            )
            ax.add_patch(arrow)
            if self.is_directed and len(self.chances) <= _MOST_ARCS_NUMBERED and state != "gone":
                # Beside the arc's middle, on the side to which it would bend.
                out = bend / 2 + 6 / self.scale / (math.hypot(x1 - x0, y1 - y0) or 1)
                x, y = (x0 + x1) / 2 + out * (y1 - y0), (y0 + y1) / 2 - out * (x1 - x0)
                labels.at((x, y), f"{self.chances[tail, head]:.2g}", MUTED, _FONT - 2)

    def _name(self, ax: Axes, labels: Labels, panel: _Panel) -> None:
        paid = [node for node in self.places if panel.nodes[node] == "paid"]
        named: Iterable[Node] = paid if len(paid) <= _MOST_SEEDS_NAMED else ()
        if self.labels is not None or self.is_small:
            named = () if self.labels is False else self.places
        for node in named:
            state, place = panel.nodes[node], self.places[node]
            colour = MUTED if state.endswith("earlier") else INK
            if self.names_fit_inside:
                colour = "white" if state in ("reached", "paid") else colour
                centred: dict[str, Any] = {"ha": "center", "va": "center_baseline", "zorder": 20}
                ax.text(*place, literal(node), color=colour, size=_FONT - 0.5, **centred)
            else:
                labels.beside(place, node, colour, _FONT - 1)
        if self.is_small and len(set(self.run.targets.values())) > 1:
            for node, fee in self.run.targets.items():
                if node in self.places and panel.nodes[node] in ("can be paid", "paid"):
                    labels.beside(self.places[node], f"fee {_short(fee)}", TARGET, _FONT - 1.5)


def _short(amount: float) -> str:
    return f"{round(amount, 2):,.12g}"


def _key(run: Run, state: str) -> Line2D:
    if state in _ARCS:
        return Line2D([], [], label=state, **_ARCS[state])
    label, fees = state, set(run.targets.values())
    if run.counts_people:
        label = state.replace("paid", "picked")
    elif state == "can be paid" and len(fees) == 1:
        label = f"asks {_short(fees.pop())}"
    marker, fill, line = _NODES[state]
    return Line2D([], [], ls="", marker=marker, mfc=fill, mec=line, mew=0.7, ms=6, label=label)


def _frame(places: Places) -> tuple[tuple[float, float], tuple[float, float]]:
    """The limits of x and y, with a margin, and no flatter or taller than suits a panel."""
    xs, ys = zip(*places.values() or [(0.0, 0.0)], strict=True)
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    margin = (max(width, height) or 1) * (0.2 if len(places) <= _MOST_NODES_NAMED else 0.1)
    width, height = width + margin, height + margin
    width, height = max(width, height / 1.1), max(height, width * 0.35)
    x, y = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
    return (x - width / 2, x + width / 2), (y - height / 2, y + height / 2)


def draw(
    run: Run,
    steps: Iterable[int] | None,
    given: Places | None,
    columns: int | None,
    labels: bool | None,
    width: float,
) -> Figure:
    cursors = _cursors(run, steps)
    places = layout_of(run) if given is None else given
    is_wordy = 8 < len(places) <= _MOST_NODES_NAMED and not _have_short_names(places)
    usual_columns = min(len(cursors), 2 if len(cursors) == 4 or is_wordy else 3)
    columns = usual_columns if columns is None else whole("columns", columns, least=1)
    if number("width", width) <= 0:
        raise ValueError(f"width is {width}, but must be above 0")
    (left, right), (bottom, top) = _frame(places)
    rows, panel_width = math.ceil(len(cursors) / columns), width / columns
    row_height = panel_width * (top - bottom) / (right - left) + 0.4
    figure = new_figure(width, rows * row_height + 0.3)

    painter = _Painter(
        run, places, labels if labels is None else flag("labels", labels), panel_width
    )
    arcs, shown = painter.arcs(), set()
    for place, cursor in enumerate(cursors):
        since = max((one for one in cursors[:place] if one <= cursor), default=0)
        panel = _panel(run, arcs, since, cursor)
        ax = figure.add_subplot(rows, columns, place + 1)
        shown |= painter.paint(ax, panel)
        letter = ascii_lowercase[place] if place < len(ascii_lowercase) else place + 1
        lines = f"({letter}) {panel.caption}".splitlines()
        caption = "\n".join(textwrap.fill(line, max(12, int(panel_width * 17))) for line in lines)
        ax.set_xlabel(literal(caption), size=_FONT + 0.5, color=INK, labelpad=2)

    keys = [_key(run, state) for state in [*_NODES, *_ARCS] if state in shown - {"gone", "untried"}]
    is_partial = len(places) < len(run._replay.network.nodes)
    figure.legend(
        handles=keys,
        title="Only those who are reached in the end are drawn." if is_partial else None,
        title_fontsize=_FONT,
        loc="outside lower center",
        ncols=max(1, int(width / 0.85)),
        fontsize=_FONT - 0.5,
        frameon=False,
        handlelength=1.4,
        handletextpad=0.4,
        columnspacing=1.0,
    )
    return figure

"""Charts of comparisons and sweeps."""

from collections.abc import Sequence
from itertools import cycle
from typing import cast

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ._comparison import Comparison, Sweep, measure_of
from ._figures import GRID, MUTED, SERIES, literal, new_figure

Interval = tuple[float, float] | None

_AXIS_NAMES = {
    "at_most": "The most people who may be paid",
    "budget": "Budget",
    "k": "Targets, k",
    "lambda": "Mean cost, λ",
    "epsilon": "Relative error, ε",
    "samples": "Samples, as a multiple of the usual",
}


def _tidy(ax: Axes) -> None:
    ax.spines[["top", "right"]].set_visible(False)
    ax.set_axisbelow(True)


def _rows(ax: Axes, rows: Sequence[tuple[float, Interval, str] | None], label: str) -> None:
    for place, row in enumerate(rows):
        if row:
            mean, interval, colour = row
            if interval:
                ax.plot(interval, [place, place], color=colour, linewidth=2)
            ax.plot(mean, place, "o", color=colour)
    ax.set_ylim(len(rows) - 0.5, -0.5)
    ax.set_xlabel(label)
    ax.grid(axis="x", color=GRID)
    ax.tick_params(axis="y", length=0)
    _tidy(ax)


def plot_comparison(comparison: Comparison, ax: Axes | None) -> Figure:
    colours = dict(zip(comparison.results, cycle(SERIES)))
    names = [rank.policy for rank in comparison.ranking]
    if ax is None:
        figure = new_figure(7, 1.1 + 0.35 * len(names))
        ax, *others = figure.subplots(1, min(len(names), 2), sharey=True, squeeze=False)[0]
        if comparison.worlds > 1:
            title = f"Means of {comparison.worlds:,} worlds, with 95% intervals"
            figure.suptitle(title, fontsize="medium")
        for paired in others:
            gaps = [rank.behind_leader for rank in comparison.ranking]
            rows = [(one.mean, one.interval, colours[one.policy]) if one else None for one in gaps]
            _rows(paired, rows, f"Against {literal(names[0])}, world by world")
            paired.axvline(0, color=MUTED, linewidth=1, linestyle="--")
    results = [comparison.results[name] for name in names]
    means = [(one.mean_profit, one.interval, colours[one.policy]) for one in results]
    _rows(ax, means, measure_of(comparison))
    ax.set_yticks(range(len(names)), [literal(name) for name in names])
    return cast(Figure, ax.figure)


def plot_sweep(sweep: Sweep, ax: Axes | None) -> Figure:
    points = sorted(sweep.points, key=lambda point: point.value)
    values, first = [point.value for point in points], points[0].comparison
    if ax is None:
        ax = new_figure(5.5, 3.5).subplots()
        if first.worlds > 1:
            ax.set_title(f"Means of {first.worlds:,} worlds, with 95% intervals", fontsize="medium")
    lines = []
    # Each has a marker of its own too, for a page that is printed in grey.
    for name, colour, marker in zip(first.results, cycle(SERIES), cycle("os^Dv<>Ph")):
        results = [point.comparison.results[name] for point in points]
        means = [result.mean_profit for result in results]
        lines += ax.plot(values, means, color=colour, marker=marker, markersize=4)
        low, high = zip(*(one.interval or (one.mean_profit,) * 2 for one in results), strict=True)
        ax.fill_between(values, low, high, color=colour, alpha=0.15, linewidth=0)
    ax.legend(lines, [literal(name) for name in first.results], frameon=False)
    if sweep.axis in ("at_most", "k"):
        ax.xaxis.set_major_locator(MaxNLocator(integer=True))
    ax.set_xlabel(_AXIS_NAMES.get(sweep.axis, sweep.axis))
    ax.set_ylabel(measure_of(sweep))
    ax.grid(axis="y", color=GRID)
    _tidy(ax)
    return cast(Figure, ax.figure)

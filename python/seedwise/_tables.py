"""Results as small tables, in a notebook and at a prompt."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

_MOST_ROWS = 30
_MOST_NAMES = 12


def amount(value: float) -> str:
    return f"{value:,.2f}".replace("-0.00", "0.00")


def between(interval: tuple[float, float] | None) -> str:
    return "" if interval is None else f"{amount(interval[0])} to {amount(interval[1])}"


def listed(nodes: Sequence[Any]) -> str:
    more = len(nodes) - _MOST_NAMES
    names = ", ".join(map(str, nodes[:_MOST_NAMES])) or "nobody"
    return f"{names} and {more:,} more" if more > 0 else names


@dataclass
class Table:
    caption: str
    headings: Sequence[str]
    """Empty for a table of facts, whose rows are a name and a value."""
    rows: Sequence[Sequence[str]]
    notes: Iterable[str] = ()

    def _shown(self) -> tuple[Sequence[Sequence[str]], list[str]]:
        more = len(self.rows) - _MOST_ROWS
        cut = [f"{more:,} more rows are not shown."] if more > 0 else []
        return self.rows[:_MOST_ROWS], [*cut, *self.notes]

    def text(self) -> str:
        rows, notes = self._shown()
        rows = [self.headings, *rows] if self.headings else rows
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        pad = str.rjust if self.headings else str.ljust
        lines = (
            "  ".join([first.ljust(widths[0]), *map(pad, rest, widths[1:])]).rstrip()
            for first, *rest in rows
        )
        return "\n".join([self.caption, *lines, *notes])

    def html(self) -> str:
        def row(tag: str, cells: Sequence[str]) -> str:
            sides = ["left"] + ["right" if self.headings else "left"] * (len(cells) - 1)
            shown = (
                f'<{tag} style="text-align:{side}"><bdi>{escape(cell)}</bdi></{tag}>'
                for side, cell in zip(sides, cells, strict=True)
            )
            return f"<tr>{''.join(shown)}</tr>"

        rows, notes = self._shown()
        head = f"<thead>{row('th', self.headings)}</thead>" if self.headings else ""
        body = "".join(row("td", cells) for cells in rows)
        foot = "".join(f"<p><small>{escape(note)}</small></p>" for note in notes)
        # The classes keep MathJax from typesetting what stands between two dollar signs.
        return (
            f'<div class="tex2jax_ignore mathjax_ignore"><p><b>{escape(self.caption)}</b></p>'
            f"<table>{head}<tbody>{body}</tbody></table>{foot}</div>"
        )


class Tabular:
    def _table(self) -> Table:
        raise NotImplementedError

    def __repr__(self) -> str:
        return self._table().text()

    def _repr_html_(self) -> str:
        return self._table().html()

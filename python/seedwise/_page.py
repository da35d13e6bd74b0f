"""A run as one web page, and that page inside a notebook."""

import base64
import gzip
import sys
from dataclasses import dataclass
from html import escape
from importlib.resources import files

from ._errors import whole

# scripts/lib/runPage.js builds the template, and leaves this mark in it.
_MARK = "{{scenario}}"


def page_of(scenario: str) -> str:
    """In base64, no name can be taken for markup."""
    packed = base64.b64encode(gzip.compress(scenario.encode(), 6, mtime=0)).decode()
    return files("seedwise").joinpath("run.html").read_text("utf-8").replace(_MARK, packed)


@dataclass(frozen=True, repr=False)
class Player:
    """The sandbox keeps the page apart from the notebook, and from any other player in it."""

    page: str
    height: int

    def __repr__(self) -> str:
        return "<Seedwise's player. It shows in a trusted notebook. Elsewhere, use run.save().>"

    def _repr_html_(self) -> str:
        style = f"width:100%;height:{self.height}px;border:0"
        # Jupyter strips the frame from a notebook that is not trusted, and leaves its text.
        return (
            f'<div><iframe title="Seedwise player" sandbox="allow-scripts" style="{style}" '
            f'srcdoc="{escape(self.page)}">To play this run, trust the notebook.</iframe></div>'
        )


def shown(page: str, height: int) -> Player | None:
    """Under Jupyter it shows at once, so that it need not be a cell's last line."""
    player = Player(page, whole("height", height, least=1))
    ipython = sys.modules.get("IPython")
    if ipython is None or not hasattr(ipython.get_ipython(), "kernel"):
        return player
    sys.modules["IPython.display"].display(player)
    return None

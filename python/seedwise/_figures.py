"""What `draw` and `plot` share."""

import matplotlib
from matplotlib import pyplot
from matplotlib.figure import Figure

# The page's light palette.
INK, MUTED, EDGE, GRID = "#22272e", "#5d6470", "#a3a6ab", "#e6e2d9"
ACCENT, TARGET, TARGET_WASH, BAD = "#1f66a8", "#8a5e00", "#fdeec4", "#b5421a"
SERIES = [ACCENT, "#c2491d", "#14795f", "#8a4fa8", "#946800", "#b83b73", "#2b8296", "#6b7280"]


def new_figure(width: float, height: float) -> Figure:
    figure = pyplot.figure(figsize=(width, height), layout="constrained")
    # A notebook shows the figure that a cell gives, and would show an open one a second time.
    if "inline" in matplotlib.get_backend():
        pyplot.close(figure)
        figure.set_dpi(130)
    return figure


def literal(name: object) -> str:
    """Between two dollar signs, matplotlib would read a name as mathematics."""
    return str(name).replace("$", r"\$")

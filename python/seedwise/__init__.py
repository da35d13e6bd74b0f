"""Adaptive seeding: whom to pay next to start word of mouth.

>>> import networkx as nx
>>> import seedwise as sw
>>> G = nx.les_miserables_graph()
>>> sw.select(G, 1)
['Valjean']

Every call takes a graph in any form that `read` does, and the keywords of `Settings`.
"""

from ._calls import compare, exact, plan, run, select, spread, sweep
from ._comparison import Comparison, Difference, Plateau, Rank, Result, Sweep, SweepPoint
from ._errors import DoubtWarning
from ._native import VERSION as _VERSION
from ._network import Network
from ._reading import read
from ._results import Branch, Estimate, Exact, Plan, Planned, PolicyTree, Ranked, Spread
from ._run import Run, Step
from ._settings import Reading, Settings
from ._state import State

__version__ = _VERSION

__all__ = [
    "Branch",
    "Comparison",
    "Difference",
    "DoubtWarning",
    "Estimate",
    "Exact",
    "Network",
    "Plan",
    "Planned",
    "Plateau",
    "PolicyTree",
    "Rank",
    "Ranked",
    "Reading",
    "Result",
    "Run",
    "Settings",
    "Spread",
    "State",
    "Step",
    "Sweep",
    "SweepPoint",
    "compare",
    "exact",
    "plan",
    "read",
    "run",
    "select",
    "spread",
    "sweep",
]

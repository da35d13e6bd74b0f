"""Where `draw` puts the nodes, if the user has not said."""

import math
from collections import defaultdict
from typing import Any

import numpy as np

from ._run import Run
from ._settings import Node

Places = dict[Node, tuple[float, float]]

# A panel is too small for more.
_MOST_NODES_LAID_OUT = 400
_ITERATIONS = 150


def layout_of(run: Run) -> Places:
    nodes = run._replay.network.nodes
    if len(nodes) > _MOST_NODES_LAID_OUT:
        return _cascades(run)
    points = _by_stress(len(nodes), run._replay.network._native.arcs())
    return {node: (x, y) for node, (x, y) in zip(nodes, points, strict=True)}


def _by_stress(count: int, arcs: list[tuple[int, int]]) -> Any:
    """Stress majorization, which parts nodes better than networkx's springs, with no SciPy."""
    hops = np.full((count, count), np.inf)
    for tail, head in arcs:
        hops[tail, head] = hops[head, tail] = 1
    np.fill_diagonal(hops, 0)
    for via in range(count):
        hops = np.minimum(hops, hops[:, via, None] + hops[via])
    hops[np.isinf(hops)] = hops[np.isfinite(hops)].max() + 1

    # It starts from classical scaling, widest from left to right. The noise parts twins.
    centring = np.eye(count) - 1 / count
    values, vectors = np.linalg.eigh(-centring @ hops**2 @ centring / 2)
    points = np.random.default_rng(1).normal(0, 0.05, (count, 2))
    points[:, :count] += (vectors * np.sqrt(np.abs(values)))[:, ::-1][:, :2]
    weights = np.divide(1, hops**2, out=np.zeros_like(hops), where=hops > 0)
    inverse = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights)
    for _ in range(_ITERATIONS):
        apart = np.hypot(*(column[:, None] - column for column in points.T))
        pulls = weights * hops / np.maximum(apart, 1e-9)
        points = inverse @ (pulls.sum(axis=1)[:, None] * points - pulls @ points)
    return points.tolist()


def _cascades(run: Run) -> Places:
    """The seeds stand in a ring, and each wave of their cascades a ring further out."""
    parents = {head: tail for step in run.steps for tail, head in step.succeeded}
    children = defaultdict(list)
    for node in run.reached:
        children[parents.get(node)].append(node)
    leaves: dict[Node, int] = {}
    for node in reversed(run.reached):
        leaves[node] = sum(leaves[child] for child in children[node]) or 1
    total = sum(leaves[seed] for seed in children[None])

    places, waiting = {}, [(None, 0, 1)]
    while waiting:
        parent, first_leaf, ring = waiting.pop()
        for node in children[parent]:
            angle, radius = math.tau * (first_leaf + leaves[node] / 2) / total, math.sqrt(ring)
            places[node] = radius * math.cos(angle), radius * math.sin(angle)
            waiting.append((node, first_leaf, ring + 1))
            first_leaf += leaves[node]
    return places

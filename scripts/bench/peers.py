"""Times a peer on the arcs that seedwise-bench wrote.

peers.py ARCS (cascade | threshold) (imm | cascades COUNT SEED...)
"""

import json
import sys
import time
from array import array
from itertools import accumulate

Arcs = list[tuple[int, int, float]]


def cascades(
    nodes: int, arcs: Arcs, is_threshold: bool, count: int, seeds: list[int]
) -> dict[str, float]:
    from cynetdiff.models import IndependentCascadeModel, LinearThresholdModel

    degrees = [0] * nodes
    for tail, _, _ in arcs:
        degrees[tail] += 1
    starts = array("I", accumulate(degrees[:-1], initial=0))
    heads = array("I", (head for _, head, _ in arcs))
    weights = array("f", (probability for _, _, probability in arcs))
    model = (
        LinearThresholdModel(starts, heads, influence=weights, rng=1)
        if is_threshold
        else IndependentCascadeModel(starts, heads, activation_probs=weights, rng=1)
    )
    model.set_seeds(seeds)
    total, started = 0, time.perf_counter()
    for _ in range(count):
        model.reset_model()
        model.advance_until_completion()
        total += model.get_num_activated_nodes()
    return {"seconds": time.perf_counter() - started, "mean": total / count}


def imm(arcs: Arcs, is_threshold: bool) -> dict[str, object]:
    from pynetim import IMGraph, IMMAlgorithm

    edges = [(tail, head) for tail, head, _ in arcs]
    graph = IMGraph(edges, [probability for _, _, probability in arcs], True, False)
    started = time.perf_counter()
    seeds = IMMAlgorithm(graph, "LT" if is_threshold else "IC", epsilon=0.1, random_seed=1).run(50)
    return {"seconds": time.perf_counter() - started, "seeds": sorted(seeds)}


def main(path: str, model: str, work: str, *numbers: str) -> None:
    with open(path, encoding="utf-8") as file:
        graph = json.load(file)
    arcs, is_threshold = graph["arcs"], model == "threshold"
    if work == "imm":
        print(json.dumps(imm(arcs, is_threshold)))
    else:
        count, *seeds = map(int, numbers)
        print(json.dumps(cascades(len(graph["labels"]), arcs, is_threshold, count, seeds)))


main(*sys.argv[1:])

"""Times one piece of work from a networkx graph on: python.py ARCS WORK [SEED...].

ARCS is what seedwise-bench wrote. Each run is a process of its own, to find its peak memory.
"""

import json
import resource
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import networkx as nx

Work = Callable[[], dict[str, Any]]
SEEDS, CASCADES, WORLDS, PICKS = 50, 100_000, 1000, 5


def select(graph: Any, _: list[int]) -> Work:
    import seedwise as sw

    return lambda: {"seeds": sw.select(graph, SEEDS, progress=False)}


def pynetim(graph: Any, _: list[int]) -> Work:
    from pynetim import IMGraph, IMMAlgorithm

    def work() -> dict[str, Any]:
        chances = [chance for _, _, chance in graph.edges(data="probability")]
        converted = IMGraph(list(graph.edges), chances, True, False)
        return {"seeds": list(IMMAlgorithm(converted, "IC", epsilon=0.1, random_seed=1).run(SEEDS))}

    return work


def spread(graph: Any, seeds: list[int]) -> Work:
    import seedwise as sw

    return lambda: {"mean": sw.spread(graph, seeds, samples=CASCADES, progress=False).mean}


def cynetdiff(graph: Any, seeds: list[int]) -> Work:
    from cynetdiff.utils import networkx_to_ic_model

    for _, _, data in graph.edges(data=True):
        data["activation_prob"] = data.pop("probability")

    def work() -> dict[str, Any]:
        model, numbers = networkx_to_ic_model(graph, rng=1)
        model.set_seeds([numbers[seed] for seed in seeds])
        total = 0
        for _ in range(CASCADES):
            model.reset_model()
            model.advance_until_completion()
            total += model.get_num_activated_nodes()
        return {"mean": total / CASCADES}

    return work


def function(novel: Any, _: list[int]) -> Work:
    """`own` is all the time inside the function. `asking` is the part that its state takes."""
    import seedwise as sw

    def work() -> dict[str, Any]:
        own = asking = 0.0

        def best_connected(state: sw.State) -> Any:
            nonlocal own, asking
            started = time.perf_counter()
            graph, targets = state.graph, state.open
            asking += time.perf_counter() - started
            choice = max(targets, key=graph.degree)
            own += time.perf_counter() - started
            return choice

        sw.compare(novel, best_connected, at_most=PICKS, worlds=WORLDS, progress=False)
        return {"own": own, "asking": asking}

    return work


def graph_in(path: str) -> Any:
    listed = json.loads(Path(path).read_text("utf-8"))
    graph = nx.empty_graph(len(listed["labels"]), nx.DiGraph)
    graph.add_weighted_edges_from(listed["arcs"], "probability")
    return graph


def main(path: str, name: str, *seeds: str) -> None:
    prepare = {one.__name__: one for one in (select, pynetim, spread, cynetdiff, function)}[name]
    graph = nx.les_miserables_graph() if prepare is function else graph_in(path)
    work = prepare(graph, list(map(int, seeds)))
    started = time.perf_counter()
    found = work()
    seconds = time.perf_counter() - started
    unit = 1 if sys.platform == "darwin" else 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit
    print(json.dumps({"seconds": seconds, "bytes": peak, **found}))


main(*sys.argv[1:])

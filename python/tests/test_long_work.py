"""Ctrl-C, the GIL, the bar and forks. Each call would take hours if it were not stopped."""

import _thread
import subprocess
import sys
import threading
from typing import Any

import pytest

import seedwise as sw
from seedwise import _progress

ENDLESS: dict[str, Any] = {
    "spread": lambda graph: sw.spread(graph, ["Valjean"], samples=10**12),
    "worlds": lambda graph: sw.compare(graph, "planner", at_most=9, worlds=10**6),
    "plan": lambda graph: sw.plan(graph, at_most=9, worlds=10**6),
}


@pytest.mark.parametrize("work", ENDLESS)
def test_another_thread_runs_and_can_interrupt(novel: Any, work: str) -> None:
    threading.Timer(0.2, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        ENDLESS[work](novel)
    assert sw.spread([(1, 2)], [1]).mean == 2


def test_only_long_work_shows_a_bar(novel: Any, capsys: Any, monkeypatch: Any) -> None:
    monkeypatch.setattr(_progress, "_QUIET_SECONDS", 3600)
    sw.spread(novel, ["Valjean"], samples=10**5)
    assert capsys.readouterr().err == ""

    def show_then_stop(bar: _progress.Bar, phase: str, fraction: float) -> None:
        show(bar, phase, fraction)
        raise KeyboardInterrupt

    show = _progress.Bar.__call__
    monkeypatch.setattr(_progress, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(_progress.Bar, "__call__", show_then_stop)
    for progress in (True, False):
        with pytest.raises(KeyboardInterrupt):
            sw.spread(novel, ["Valjean"], samples=10**12, progress=progress)
        assert ("Estimating" in capsys.readouterr().err) == progress


@pytest.mark.skipif(sys.platform != "linux", reason="only there is forking usual")
def test_a_forked_process_gets_threads_of_its_own() -> None:
    program = """
import multiprocessing, seedwise as sw
def work(_):
    return sw.spread([(n, n + 1) for n in range(50)], [0], probability=0.9, samples=10**5).mean
first = work(0)
with multiprocessing.get_context("fork").Pool(1) as pool:
    assert pool.map_async(work, [0]).get(timeout=100) == [first]
"""
    subprocess.run([sys.executable, "-c", program], check=True)

import json
import os
import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import networkx as nx
import pytest

os.environ["MPLBACKEND"] = "agg"


@pytest.fixture
def root() -> Path:
    return Path(__file__).parents[2]


@pytest.fixture
def novel() -> Any:
    return nx.les_miserables_graph()


@pytest.fixture
def command_line(root: Path) -> Callable[..., Any]:
    """Gives the JSON that the command line prints."""
    program = root / os.environ.get("CARGO_TARGET_DIR", "target") / "debug/seedwise"

    def answer(*words: object) -> Any:
        command = [str(word) for word in (program, *words, "--json")]
        return json.loads(subprocess.run(command, check=True, capture_output=True).stdout)

    return answer


@pytest.fixture(autouse=True)
def _close_figures() -> Iterator[None]:
    from matplotlib import pyplot

    yield
    pyplot.close("all")

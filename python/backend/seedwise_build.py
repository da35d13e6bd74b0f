"""maturin's build backend, with the player built first, and a clear word on a missing tool."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

import maturin

_BUILD_PLAYER = Path("scripts/player.js")
_TOOLS = {"cargo": "Rust (install it with rustup)", "node": "Node.js 20.19 or later, with npm"}

os.environ["MATURIN_NO_MISSING_BUILD_BACKEND_WARNING"] = "1"


def _check_tools() -> None:
    # A source distribution holds the player, and not the page's sources.
    needed = _TOOLS if _BUILD_PLAYER.exists() else {"cargo": _TOOLS["cargo"]}
    if missing := [name for tool, name in needed.items() if not shutil.which(tool)]:
        raise SystemExit(
            f"Building Seedwise from source needs {' and '.join(missing)}, which pip cannot find "
            "on PATH. A built wheel needs neither Rust nor Node.js."
        )


def _build_player() -> None:
    _check_tools()
    if _BUILD_PLAYER.exists() and subprocess.run(["node", _BUILD_PLAYER]).returncode != 0:
        raise SystemExit("Seedwise's player could not be built. The cause is above.")


def get_requires_for_build_wheel(config_settings: Any = None) -> Any:
    _check_tools()
    return maturin.get_requires_for_build_wheel(config_settings)


def build_wheel(*arguments: Any, **keywords: Any) -> Any:
    _build_player()
    return maturin.build_wheel(*arguments, **keywords)


def build_editable(*arguments: Any, **keywords: Any) -> Any:
    _build_player()
    return maturin.build_editable(*arguments, **keywords)


def build_sdist(*arguments: Any, **keywords: Any) -> Any:
    _build_player()
    return maturin.build_sdist(*arguments, **keywords)


get_requires_for_build_editable = get_requires_for_build_wheel
prepare_metadata_for_build_wheel = maturin.prepare_metadata_for_build_wheel

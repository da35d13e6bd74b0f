"""From keywords to the core's set-up, by the rules that the command line has for its flags."""

import copy
import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from . import _native
from ._errors import brief, flag, number, one_of, text, warn, whole
from ._network import Network
from ._settings import probability_rule, uses_weights

Setup = dict[str, Any]

_CONFLICTS = {
    "targets": ("top", "lambda_", "cost", "pick"),
    "top": ("lambda_", "pick"),
    "fee": ("lambda_", "cost", "pick"),
}


def _strength(value: Any) -> dict[str, float]:
    ends = value if isinstance(value, (tuple, list)) else (value, value)
    if len(ends) != 2:
        raise ValueError(f"strength is a number or (low, high), not {brief(value)}")
    return {"low": number("strength", ends[0]), "high": number("strength", ends[1])}


def _amounts(network: Network, what: str, amounts: Any) -> list[tuple[int, float]]:
    """From a dict or a pandas Series."""
    if not hasattr(amounts, "items"):
        raise TypeError(f"{what} must be a dict from nodes to numbers, not {brief(amounts)}")
    return [
        (network._number(node), number(f"the {what} of {brief(node)}", amount))
        for node, amount in amounts.items()
    ]


def setup_of(network: Network, settings: Mapping[str, Any]) -> Setup:
    """All but the targets. What no keyword says comes from a scenario file, or is the default."""
    setup = copy.deepcopy(network._setup)
    if "probability" in settings:
        setup["probability"] = probability_rule(settings)[0]
    if uses_weights(setup["probability"]) and not network._native.has_weights():
        if network._weight_fault:
            raise network._weight_fault
        warn("The graph has no weights other than 1, so every arc weighs the same.")
    if "model" in settings:
        setup["model"] = json.loads(_native.model(text("model", settings["model"])))
        # A scenario's threshold for all goes with its model.
        if setup["model"] == "cascade":
            setup.pop("true_threshold", None)
    if "strength" in settings:
        setup["strength"] = _strength(settings["strength"])
    if "rng" in settings:
        seed = whole("rng", settings["rng"], bits=64)
        # Forced arcs belong to one world, and another seed has other worlds.
        if seed != setup["seed"]:
            setup |= {"seed": seed, "forced": []}
    if "worth" in settings:
        listed = _amounts(network, "worth", settings["worth"])
        setup["worth"] = [{"node": node, "worth": worth} for node, worth in listed]
    if "active" in settings:
        setup["active"] = network._numbers_of("active", settings["active"])
    # A keyword that brings fees of its own replaces a scenario's one fee.
    if settings.keys() & {"targets", "lambda_", "cost"}:
        setup.pop("fee", None)

    plain = settings.keys() & {"true_threshold", "true_strength", "fee", "value", "budget"}
    setup |= {key: number(key, settings[key]) for key in plain}
    setup |= {key: whole(key, settings[key]) for key in settings.keys() & {"at_most", "rounds"}}
    accuracy = setup["accuracy"]
    accuracy |= {key: number(key, settings[key]) for key in settings.keys() & {"epsilon", "floor"}}
    if "dynamic_floor" in settings:
        accuracy["dynamic_floor"] = flag("dynamic_floor", settings["dynamic_floor"])
    if "samples" in settings:
        accuracy["samples"] = whole("samples", settings["samples"], least=1, bits=64)
    return setup


def names_targets(network: Network, settings: Mapping[str, Any]) -> bool:
    return network._has_targets or bool(settings.keys() & {"targets", "top", "lambda_", "fee"})


def _table(network: Network, targets: Any, has_one_fee: bool) -> list[tuple[int, float]]:
    if hasattr(targets, "items"):
        return _amounts(network, "fee", targets)
    if isinstance(targets, (str, os.PathLike)):
        try:
            table, notices = network._native.read_targets(Path(targets).read_bytes(), has_one_fee)
        except ValueError as error:
            raise ValueError(f"{targets}: {error}") from None
        for notice in notices:
            warn(f"{targets}: {notice}")
        return table
    return [(node, 0.0) for node in network._numbers_of("targets", targets)]


def targets_of(network: Network, settings: Mapping[str, Any]) -> dict[str, Any]:
    for key, others in _CONFLICTS.items():
        for other in others:
            if key in settings and other in settings:
                raise ValueError(f"{key} cannot go with {other}: drop one of them")
    stored: dict[str, Any] = network._setup["targets"] if network._has_targets else {}
    made_up = stored.get("top") or stored.get("lambda") or {}
    cost = settings.get("cost", made_up.get("cost", "degree"))
    cost = one_of("cost", cost, ("degree", "uniform", "random"))
    pick = one_of("pick", settings.get("pick", made_up.get("pick", "ndg")), ("nsg", "ndg"))

    if "targets" in settings:
        table = _table(network, settings["targets"], "fee" in settings)
        return {"table": [{"node": node, "cost": fee} for node, fee in table]}
    if "top" in settings:
        return {"top": {"k": whole("top", settings["top"], least=1), "cost": cost}}
    if "lambda_" in settings or "lambda" in stored:
        mean = number("lambda_", settings.get("lambda_", made_up.get("lambda")))
        return {"lambda": {"lambda": mean, "cost": cost, "pick": pick}}
    if "pick" in settings:
        raise ValueError("pick goes with lambda_")
    if "top" in stored:
        return {"top": {"k": made_up["k"], "cost": cost}}
    if "cost" in settings:
        raise ValueError("cost goes with top or lambda_. For real fees, use fee or targets")
    if stored or settings.keys() & {"fee", "at_most"}:
        return stored or {"everyone": {}}
    raise ValueError("say who the targets are, with at_most, fee, targets, top or lambda_")

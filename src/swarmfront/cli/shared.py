"""What several subcommands share."""

import json
import math
import sys
import warnings
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import yaml

from swarmfront.engine.options import checked_options
from swarmfront.engine.registry import algorithm_class
from swarmfront.engine.result import Result
from swarmfront.engine.running import minimize
from swarmfront.experiment.plugins import plugin
from swarmfront.problems.base import Problem
from swarmfront.support.text import typed


def assignments(pairs: list[str]) -> dict[str, Any]:
    values = {}
    for pair in pairs:
        name, equals, text = pair.partition("=")
        try:
            if not equals:
                raise yaml.YAMLError
            values[name] = typed(yaml.load(text, yaml.BaseLoader))
        except yaml.YAMLError:
            raise ValueError(f"{pair!r} must be NAME=VALUE") from None
    return values


def check_outputs(paths: Iterable[Path], force: bool) -> None:
    """Before the work, so that neither an old file nor the new result is lost."""
    for path in paths:
        if path.is_dir() or (path.exists() and not force):
            raise ValueError(f"{path} exists; choose another --output, or add --force")
        folder = next(parent for parent in path.resolve().parents if parent.exists())
        if not folder.is_dir():
            raise ValueError(f"cannot write {path}: {folder} is not a folder")


def optimise(problem: Problem, arguments: Namespace) -> Result:
    algorithm = algorithm_class(
        plugin(arguments.algorithm) if ":" in arguments.algorithm else arguments.algorithm
    )
    options = assignments(arguments.option)
    checked_options(algorithm, options)
    if arguments.generations is None and arguments.evaluations is None:
        arguments.generations = arguments.default_generations
    budget = {
        key: getattr(arguments, key) for key in ("seed", "generations", "evaluations", "pop_size")
    }
    with warnings.catch_warnings(record=True) as caught:
        result = minimize(
            problem,
            algorithm if ":" in arguments.algorithm else arguments.algorithm,
            workers=getattr(arguments, "workers", None),
            **budget,
            **options,
        )
    for warning in caught:
        print(f"warning: {warning.message}", file=sys.stderr)
    return result


def print_json(content: Any) -> None:
    def finite(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: finite(item) for key, item in value.items()}
        if isinstance(value, list):
            return list(map(finite, value))
        return None if isinstance(value, float) and not math.isfinite(value) else value

    print(json.dumps(finite(content), indent=2))


def print_columns(rows: list[list[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in rows:
        print("  ".join(cell.ljust(width) for cell, width in zip(row, widths)).rstrip())


def shown(value: float) -> str:
    return f"{value:.6g}" if math.isfinite(value) else "undefined"

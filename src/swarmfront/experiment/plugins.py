"""Algorithms and problems from a user's file, named as FILE.py:NAME."""

import importlib.util
import sys
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from swarmfront.problems.base import Problem
from swarmfront.problems.foreign import as_problem
from swarmfront.support.checks import unknown
from swarmfront.support.syntax import digest


@cache
def _module(path: Path) -> ModuleType:
    spec = importlib.util.spec_from_file_location(f"swarmfront_plugin_{digest(str(path))}", path)
    if not path.is_file() or spec is None or spec.loader is None:
        raise ValueError(f"there is no Python file {path}")
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    sys.path.append(str(path.parent))  # so that it can import its neighbours, as a script can
    spec.loader.exec_module(module)
    return module


def plugin(source: str) -> Any:
    file, _, name = source.rpartition(":")
    names = vars(_module(Path(file).resolve()))
    if name not in names:
        raise unknown(f"name in {file}:", name, [n for n in names if not n.startswith("_")])
    return names[name]


def plugin_problem(source: str) -> Problem:
    """The name may be a problem, or a class or function that makes one without arguments."""
    found = plugin(source)
    is_instance = hasattr(found, "evaluate") and not isinstance(found, type)
    problem = as_problem(found() if callable(found) and not is_instance else found)
    problem.scored_in_own_range, problem.front_cost = True, 1  # even if it is a built-in one
    return problem

"""Multi-objective swarm optimisers: five replicated papers, their rivals, and indicators.

The names in ``__all__`` are the public interface. They load on first use, so that importing the
package, and ``swarmfront --help``, cost nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from swarmfront import indicators
    from swarmfront.engine.base import Algorithm
    from swarmfront.engine.optimizer import Optimizer
    from swarmfront.engine.result import Result
    from swarmfront.engine.running import minimize
    from swarmfront.experiment.loading import load_results
    from swarmfront.problems import get_problem
    from swarmfront.problems.base import Problem
    from swarmfront.problems.simulation import Simulation
    from swarmfront.problems.variables import Choice, Integer, Real

__version__ = "0.2.0"
__all__ = [
    "Algorithm",
    "Choice",
    "Integer",
    "Optimizer",
    "Problem",
    "Real",
    "Result",
    "Simulation",
    "get_problem",
    "indicators",
    "load_results",
    "minimize",
]
_HOMES = {
    "Algorithm": "engine.base",
    "Choice": "problems.variables",
    "Integer": "problems.variables",
    "Optimizer": "engine.optimizer",
    "Real": "problems.variables",
    "Simulation": "problems.simulation",
    "Problem": "problems.base",
    "Result": "engine.result",
    "get_problem": "problems",
    "load_results": "experiment.loading",
    "minimize": "engine.running",
}


def __getattr__(name: str) -> Any:
    if name == "indicators":
        return import_module("swarmfront.indicators")
    if name in _HOMES:
        return getattr(import_module(f"swarmfront.{_HOMES[name]}"), name)
    raise AttributeError(f"module 'swarmfront' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__

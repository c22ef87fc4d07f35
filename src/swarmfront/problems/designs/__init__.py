"""Real design problems: the RE suite, and its versions with the constraints kept as such."""

from swarmfront.problems.designs.problem import build

__all__ = ["build"]

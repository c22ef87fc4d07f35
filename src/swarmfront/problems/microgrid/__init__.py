"""A day's dispatch of a grid-connected microgrid (the sparrow paper, section 5)."""

from swarmfront.problems.microgrid.problem import Microgrid, build

__all__ = ["Microgrid", "build"]

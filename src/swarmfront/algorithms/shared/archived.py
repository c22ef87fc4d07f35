"""What the swarms with an external archive share."""

from typing import Literal

from swarmfront.engine.base import Algorithm
from swarmfront.engine.options import Size
from swarmfront.operators.archive import niche_archive
from swarmfront.operators.population import Population


class Archived(Algorithm):
    archive_size: Size | None = None  # None is the population's size

    archive: Population

    @property
    def capacity(self) -> int:
        return self.archive_size or self.pop_size

    def start(self, population: Population) -> None:
        self.population = population
        self.archive = self.archived(population)

    def archived(self, members: Population) -> Population:
        """Those of `members` that the archive keeps."""
        raise NotImplementedError

    def accept(self, moved: Population) -> None:
        self.population = moved
        self.archive = self.archived(self.archive + moved)

    def candidates(self) -> Population:
        return self.archive


class Niched(Archived):
    """The salps' and the ant lions' archive."""

    # Equal points become one, or are all dropped as in the authors' code.
    repeats: Literal["merge", "drop"] = "merge"

    def archived(self, members: Population) -> Population:
        return niche_archive(self.stream, members, self.capacity, self.repeats == "drop")

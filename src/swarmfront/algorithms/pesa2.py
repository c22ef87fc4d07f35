"""PESA-II: Corne, Jerram, Knowles and Oates, GECCO 2001, with the operators of PlatEMO.

`style="yarpiz"` follows the widely copied MATLAB code instead: roulette on a coarser grid, half
the children by blend crossover, and half by a large Gaussian step in every variable.
"""

from typing import Literal

import numpy as np

from swarmfront.algorithms.shared.genetic import Genetic
from swarmfront.engine.base import Step
from swarmfront.engine.options import Divisions, Size
from swarmfront.engine.registry import listed
from swarmfront.operators.archive import first_front, grid_archive
from swarmfront.operators.draws import Stream, normal
from swarmfront.operators.grid import FULLEST, draw_leaders, grid_cells, sparser_of_two
from swarmfront.operators.population import Population
from swarmfront.operators.variation import blend, clip
from swarmfront.support.jit import Floats, kernel

YARPIZ_GRID = 7, 0.05  # divisions, inflation


@listed("PESA-II", "#332288", "<")
class PESA2(Genetic):
    """Genetic algorithm that selects hypercubes of a non-dominated archive, not individuals."""

    divisions: Divisions = 10
    style: Literal["standard", "yarpiz"] = "standard"
    archive_size: Size | None = None  # None is the population's size
    duplicates: bool = False  # whether equal points stay, as in Yarpiz's archive

    def returns_duplicates(self) -> bool:
        return self.duplicates

    def start(self, population: Population) -> None:
        self.population = first_front(population)

    def step(self, t: int) -> Step:
        stream, archive, n = self.stream, self.population, self.pop_size
        grid: tuple[int, float, float]
        if self.style == "yarpiz":
            parents = draw_leaders(stream, grid_cells(archive.F, *YARPIZ_GRID), n, 2.0, False)
            children = yield _yarpiz_children(stream, archive.X.take(parents, 0), self.xl, self.xu)
            grid = *YARPIZ_GRID, 1.0
        else:
            parents = sparser_of_two(stream, grid_cells(archive.F, self.divisions), n)
            children = yield self.children_of(parents)
            grid = self.divisions, 0.0, FULLEST
        self.population = grid_archive(
            stream, archive + children, self.archive_size or n, *grid, distinct=not self.duplicates
        )


@kernel
def _yarpiz_children(stream: Stream, X: Floats, xl: Floats, xu: Floats) -> Floats:
    crossed = 2 * int(np.floor(len(X) / 4 + 0.5))
    for i in range(0, crossed, 2):
        blend(stream, X[i], X[i + 1], xl, xu, 0.15)
    for i in range(crossed, len(X)):
        for j in range(len(xl)):
            X[i, j] = clip(X[i, j] + 0.3 * (xu[j] - xl[j]) * normal(stream), xl[j], xu[j])
    return X

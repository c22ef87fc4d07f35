"""The cells that a paper's recipes need beside the paper's own, as studies of their own."""

from collections.abc import Iterator
from dataclasses import replace

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import Config
from swarmfront.experiment.plan import cells_in, problem_of
from swarmfront.experiment.recipes import BEST, LITERAL, SHIFTED, Protocol, Recipes
from swarmfront.indicators.definitions import STANDARD_NAMES

RECONSTRUCTED, VARIATIONS, SAMPLE = "reconstructed", "variations", "sample"
SHIFTED_SEEDS, SHIFTED_OBJECTIVES = 10, 3  # at most
SAMPLE_VARIATIONS = 5  # objectives, beyond which only the main recipe has a long budget


class Reconstruction:
    def __init__(self, config: Config, paper: str, recipes: Recipes) -> None:
        self.paper, self.recipes, self._cap = paper, recipes, config.max_generations
        self.originals: dict[tuple, Cell] = {}
        for name in config.studies[paper].blocks:
            for cell in cells_in(config, paper, name):
                if not cell.own_files and problem_of(cell.problem_arguments).front_cost == 1:
                    self.originals[cell.key] = cell
        # The proposed algorithm as its paper recommends it: the one that the recipes vary.
        own = {
            cell.variant for cell in self.originals.values() if cell.algorithm == recipes.proposed
        }
        self._headline = recipes.proposed, "" if "" in own else recipes.variants[-1]

    def cell_for(self, protocol: Protocol, original: Cell) -> Cell | None:
        """None where the protocol leaves that cell out. Its study is still the paper's."""
        if protocol.kind == BEST and (original.algorithm, original.variant) != self._headline:
            return original
        if protocol.kind in (LITERAL, BEST):
            return self.recipes.applied(protocol.changes, original, self._cap, protocol.kind)
        cell = self.recipes.applied(protocol.changes, original, self._cap)
        is_main = cell == self.recipes.applied(self.recipes.main.changes, original, self._cap)
        if protocol != self.recipes.main and original.variant not in self.recipes.variants:
            return None
        if self.is_sampled(cell, original):
            if not is_main and cell.n_obj > SAMPLE_VARIATIONS:
                return None
            cell = replace(cell, seeds=list(range(1, 1 + self.recipes.sample_seeds[cell.n_obj])))
        if protocol.kind != SHIFTED:
            return cell
        concerned = cell is not original or cell.algorithm == self.recipes.proposed
        if not concerned or cell.n_obj > SHIFTED_OBJECTIVES or cell.transform != "plain":
            return None
        arguments = cell.problem_arguments | {"transform": "shifted"}
        moved = {"problem": f"{cell.problem}-shifted", "problem_arguments": arguments}
        return replace(cell, seeds=cell.seeds[:SHIFTED_SEEDS], **moved)  # type: ignore[arg-type]

    def is_sampled(self, cell: Cell, original: Cell) -> bool:
        """Whether its budget is too long for a build, which then reads the committed sample."""
        evaluations = original.settings["evaluations"]
        longer = bool(evaluations and cell.settings["generations"] == evaluations)
        return longer and not self._cap and cell.n_obj in self.recipes.sample_seeds

    def studies(self) -> dict[str, list[Cell]]:
        """The paper's own cells are listed only where they need further scores."""
        found = self._studies_of_recipes()
        for kind in (LITERAL, BEST):
            if cells := list(self._cells_of_reading(kind)):
                found[f"{self.paper}-{kind}"] = cells
        return found

    def _cells_of_reading(self, kind: str) -> Iterator[Cell]:
        protocol = self.recipes.reading(kind)
        for original in self.originals.values():
            cell = self.cell_for(protocol, original)
            assert cell
            names = {
                self.recipes.score_name(protocol.changes, original, i) for i in self.recipes.forms
            }
            if cell is not original:
                names = {"igd_plus"} if kind == BEST else names
                yield replace(cell, study=f"{self.paper}-{kind}", indicators=sorted(names))
            elif further := names - set(STANDARD_NAMES):
                yield replace(cell, indicators=sorted(further))

    def _studies_of_recipes(self) -> dict[str, list[Cell]]:
        homes: dict[tuple, str] = {}
        cells: dict[tuple, Cell] = {}
        scores: dict[tuple, set[str]] = {}
        for protocol in (self.recipes.main, *self.recipes.protocols()):
            for original in self.originals.values():
                if (cell := self.cell_for(protocol, original)) is None:
                    continue
                names = {
                    self.recipes.score_name(protocol.changes, original, indicator)
                    for indicator in self.recipes.forms
                }
                if cell is original and not (names := names - set(STANDARD_NAMES)):
                    continue
                kind = RECONSTRUCTED if protocol == self.recipes.main else VARIATIONS
                homes.setdefault(cell.key, SAMPLE if self.is_sampled(cell, original) else kind)
                cells[cell.key] = cell
                scores.setdefault(cell.key, set()).update(names)
                if homes[cell.key] == RECONSTRUCTED and cell is not original:  # for the claims
                    scores[cell.key].update(STANDARD_NAMES)
        found: dict[str, list[Cell]] = {}
        for key, cell in cells.items():
            home = f"{self.paper}-{homes[key]}"
            runs_in = self.paper if key in self.originals else home
            listed = replace(cell, study=runs_in, indicators=sorted(scores[key]))
            found.setdefault(home, []).append(listed)
        return found


def reconstruction_of(config: Config, study: str) -> Reconstruction | None:
    recipes = config.studies[study].recipes
    return Reconstruction(config, study, recipes) if recipes else None


def recipe_studies(config: Config, study: str) -> dict[str, list[Cell]]:
    reconstruction = reconstruction_of(config, study)
    return reconstruction.studies() if reconstruction else {}

"""A paper's reconstruction as data: named changes, and the protocols made of them.

A recipe is a hypothesis about a paper's numbers. docs/reconstruction.md explains the keys.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Literal, NamedTuple

from pydantic import model_validator

from swarmfront.engine.registry import ALGORITHMS
from swarmfront.experiment.cell import Cell
from swarmfront.experiment.schema import Count, Options, Strict
from swarmfront.indicators.definitions import INDICATORS
from swarmfront.problems import PROBLEMS
from swarmfront.support.checks import known_keys, one_of

MAIN = "main"
RECIPE, WITHOUT, SHIFTED, EXPERIMENT = "recipe", "without", "shifted", "experiment"
# No reconstructions: the text alone, and the proposed algorithm under its strongest reading.
LITERAL, BEST = "literal", "best"


class Change(Strict):
    title: str
    source: str  # it begins with "none" if neither the text nor public code has the change
    algorithms: list[str] = []  # all, if empty
    problems: list[str] = []
    options: Options = {}
    arguments: Options = {}  # of the problem
    pop_size: Count | None = None
    budget: Literal["generations"] | None = None  # the number of evaluations, read as such
    generations: Count | None = None
    forms: dict[str, str] = {}  # a printed indicator's score
    # By problem: even steps, of which the front remains; or the unit sphere in its place.
    reference_steps: dict[str, Count | Literal["sphere"]] = {}

    def touches(self, problem: str, algorithm: str) -> bool:
        return problem in (self.problems or [problem]) and algorithm in (
            self.algorithms or [algorithm]
        )

    @property
    def alters_runs(self) -> bool:
        return bool(
            self.options or self.arguments or self.pop_size or self.budget or self.generations
        )

    @property
    def has_source(self) -> bool:
        return not self.source.startswith("none")


class Fitted(Strict):
    problems: list[str]
    n_obj: list[int] = []

    def holds(self, problem: str, n_obj: int) -> bool:
        return problem in self.problems and n_obj in (self.n_obj or [n_obj])


class Screen(Strict):
    """Every way to take at most one change from each list."""

    algorithms: list[str]
    always: list[str] = []
    choices: list[list[str]]

    def combinations(self) -> Iterator[list[str]]:
        for chosen in product(*(["", *choice] for choice in self.choices)):
            yield [*self.always, *filter(None, chosen)]


class Lead(Strict):
    """A guess, tried on pilot seeds on every mean that it concerns."""

    title: str
    changes: list[str]


class Protocol(NamedTuple):
    kind: str
    recipe: str
    subject: str  # the change that is taken out, or added
    changes: tuple[str, ...]


class Recipes(Strict):
    proposed: str
    summary: str = ""  # what the main recipe takes, in a line
    variants: list[str] = [""]  # those with published means; the others get only the main recipe
    forms: dict[str, str]  # of the printed indicators, unless a change has others
    fitted: Fitted
    prototypes: int = 0  # configurations that were screened outside the project
    changes: dict[str, Change]
    recipes: dict[str, list[str]]
    experiments: list[str] = []  # each is added to the main recipe
    screened: list[Screen] = []
    literal: list[str] = []  # the changes that lead from our defaults back to the text
    best: list[str] = []  # those that make the proposed algorithm strongest on pilot seeds
    leads: list[Lead] = []
    pilot_seeds: Count = 5
    sample_seeds: dict[int, Count] = {}  # by the number of objectives, for a long budget

    @model_validator(mode="after")
    def _names_exist(self) -> "Recipes":
        one_of("recipe", MAIN, self.recipes)
        screened = (key for s in self.screened for keys in (s.always, *s.choices) for key in keys)
        listed = [*self.recipes.values(), *(lead.changes for lead in self.leads)]
        for key in (*sum(listed, []), *self.experiments, *screened, *self.literal, *self.best):
            one_of("change", key, self.changes)
        known_keys("score", self.forms.values(), INDICATORS)
        known_keys("problem", self.fitted.problems, PROBLEMS)
        known_keys("algorithm", [self.proposed], ALGORITHMS)
        for change in self.changes.values():  # a misspelt name would touch nothing
            known_keys("algorithm", change.algorithms, ALGORITHMS)
            known_keys("problem", [*change.problems, *change.reference_steps], PROBLEMS)
            known_keys("indicator", change.forms, self.forms)
            known_keys("score", change.forms.values(), INDICATORS)
            for printed, form in change.forms.items():
                if INDICATORS[form].direction != INDICATORS[self.forms[printed]].direction:
                    raise ValueError(f"{form} is no form of {printed}: it has another direction")
        return self

    @property
    def main(self) -> Protocol:
        return Protocol(RECIPE, MAIN, "", tuple(self.recipes[MAIN]))

    def reading(self, kind: str) -> Protocol:
        return Protocol(kind, kind, "", tuple(self.literal if kind == LITERAL else self.best))

    def protocols(self) -> Iterator[Protocol]:
        for name, keys in self.recipes.items():
            yield Protocol(RECIPE, name, "", tuple(keys))
            yield Protocol(SHIFTED, name, "", tuple(keys))
            for key in keys:
                yield Protocol(WITHOUT, name, key, tuple(k for k in keys if k != key))
        for key in self.experiments:
            yield Protocol(EXPERIMENT, MAIN, key, (*self.recipes[MAIN], key))

    def touching(self, keys: tuple[str, ...], cell: Cell) -> dict[str, Change]:
        found = {key: self.changes[key] for key in keys}
        return {
            k: change for k, change in found.items() if change.touches(cell.base, cell.algorithm)
        }

    def applied(
        self, keys: tuple[str, ...], cell: Cell, cap: int | None = None, word: str = "reconstructed"
    ) -> Cell:
        """The cell whose runs these changes ask for; `cell` itself if they ask for no others."""
        settings, arguments, used = dict(cell.settings), dict(cell.problem_arguments), []
        for key, change in self.touching(keys, cell).items():
            before = dict(settings), dict(arguments)
            settings |= change.options | {"pop_size": change.pop_size or settings["pop_size"]}
            arguments |= change.arguments
            if change.budget and (count := settings["evaluations"]):
                settings |= {"generations": min(count, cap or count), "evaluations": None}
            if count := change.generations:
                settings |= {"generations": min(count, cap or count), "evaluations": None}
            if (settings, arguments) != before:
                used.append(key)
        if not used:
            return cell
        variant = f"{cell.variant} {word} {'+'.join(used)}".strip()
        return replace(cell, variant=variant, settings=settings, problem_arguments=arguments)

    def score_name(self, keys: tuple[str, ...], cell: Cell, indicator: str) -> str:
        """Such as gd_mean, or gd_mean@500 against a reference of 500 steps."""
        form, steps = self.forms[indicator], None
        for change in self.touching(keys, cell).values():
            form = change.forms.get(indicator, form)
            steps = change.reference_steps.get(cell.base, steps)
        return form if steps is None else f"{form}@{steps}"

"""A paper's values under its recipes, which are no replication, and under the literal protocol."""

import json
from functools import cache, cached_property

import numpy as np
import pandas as pd

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.committed import warn_of_outdated
from swarmfront.experiment.recipes import BEST, LITERAL, RECIPE, SHIFTED, Protocol
from swarmfront.experiment.reconstruction import SAMPLE, reconstruction_of
from swarmfront.experiment.record import committed_record
from swarmfront.indicators.definitions import STANDARD_NAMES
from swarmfront.replication.evidence import NO_RUNS, Evidence, Instance, Method, Sample, Study
from swarmfront.replication.papers import papers
from swarmfront.replication.published import Printed, distinct_means
from swarmfront.replication.summaries import mean_of
from swarmfront.support.jit import Floats

BUDGET = ("generations", "evaluations", "snapshots")
CURRENT = "committed sample"
OUTDATED = "outdated sample"


class Reconstructed:
    """It answers as a `Study` does, under the main recipe unless given another protocol."""

    def __init__(self, evidence: Evidence, paper: str) -> None:
        self.printed, plan = evidence[paper], reconstruction_of(evidence.config, paper)
        if plan is None:
            raise ValueError(f"config.studies.{paper}.recipes must not be empty")
        self.name = paper
        self.plan, self.recipes = plan, plan.recipes
        # The study that scored a cell: the literal and the best reading each have their own.
        self._homes: dict[str, dict[tuple, Study]] = {LITERAL: {}, BEST: {}, RECIPE: {}}
        self._studies = plan.studies()
        self._sample = committed_record(f"{paper}-{SAMPLE}")
        for name, cells in self._studies.items():
            study = Study(evidence.layout, evidence.config, name, cells)
            homes = self._homes.get(name.rpartition("-")[2], self._homes[RECIPE])
            homes |= dict.fromkeys(study.cells, study)

    def cell(self, key: tuple, protocol: Protocol | None = None) -> Cell | None:
        if key not in self.plan.originals:  # no recipe concerns it
            return self.printed.cells.get(key)
        return self.plan.cell_for(protocol or self.recipes.main, self.plan.originals[key])

    def score_name(self, key: tuple, indicator: str, protocol: Protocol | None = None) -> str:
        """`indicator` is a printed one, or already the name of a score."""
        if indicator not in self.recipes.forms or key not in self.plan.originals:
            return papers()[self.printed.name].forms.get(indicator, indicator)
        keys = (protocol or self.recipes.main).changes
        return self.recipes.score_name(keys, self.plan.originals[key], indicator)

    def origin(self, key: tuple, protocol: Protocol | None = None) -> str:
        """Empty for the runs of this build."""
        cell, original = self.cell(key, protocol), self.plan.originals.get(key)
        is_sampled = cell and original and self.plan.is_sampled(cell, original)
        return self._standing_of_sample if is_sampled else ""

    @cached_property
    def _standing_of_sample(self) -> str:
        """The sample takes too long to compute in a build, which therefore warns and labels it."""
        if self._sample.is_current(self._studies[self._sample.study]):
            return CURRENT
        warn_of_outdated(self._sample.study)
        return OUTDATED

    def values(
        self, instance: Instance, method: Method, indicator: str, protocol: Protocol | None = None
    ) -> Floats:
        key = *instance, *method
        cell, name = self.cell(key, protocol), self.score_name(key, indicator, protocol)
        if cell is None:
            return NO_RUNS
        if key in self.plan.originals and self.plan.is_sampled(cell, self.plan.originals[key]):
            recorded = self._sample.cells.get(cell.key)
            return np.array(recorded.scores.get(name, [])) if recorded else NO_RUNS
        homes = self._homes.get(protocol.kind if protocol else RECIPE, self._homes[RECIPE])
        own = cell.key == key and (name in STANDARD_NAMES or key not in homes or name == "runtime")
        return (self.printed if own else homes[cell.key]).values(cell.key[:2], cell.key[2:], name)

    def key_of(self, printed: Printed) -> tuple:
        return *printed.instance, *self.printed.method(printed.algorithm, printed.variant)

    def sample(self, printed: Printed, protocol: Protocol | None = None) -> Sample:
        key = self.key_of(printed)
        values, sizes = (
            self.values(key[:2], key[2:], name, protocol) for name in (printed.indicator, "size")
        )
        form = self.score_name(key, printed.indicator, protocol).partition("@")[0]
        return Sample(values, form, int((sizes == 1).sum()))

    def mean(self, printed: Printed, protocol: Protocol | None = None) -> float:
        return mean_of(self.sample(printed, protocol).values)

    def is_changed(self, printed: Printed) -> bool:
        key = self.key_of(printed)
        cell, form = self.cell(key), papers()[printed.paper].forms[printed.indicator]
        return bool(cell and cell.key != key) or self.score_name(key, printed.indicator) != form

    def is_fitted(self, printed: Printed) -> bool:
        return self.recipes.fitted.holds(*printed.instance)

    def concerns(self, change: str, printed: Printed) -> bool:
        found = self.recipes.changes[change]
        rescores = printed.indicator in found.forms or printed.problem in found.reference_steps
        return found.touches(printed.problem, printed.algorithm) and (found.alters_runs or rescores)


@cache
def reconstructed(evidence: Evidence, paper: str) -> Reconstructed:
    return Reconstructed(evidence, paper)


def shifts(evidence: Evidence) -> pd.DataFrame:
    """Each paper's headline means under a recipe, plain and with a shifted optimum."""
    rows = []
    for paper in papers().values():
        view, first = reconstructed(evidence, paper.key), paper.headline
        for protocol in (p for p in view.recipes.protocols() if p.kind == SHIFTED):
            for printed in distinct_means(paper.key):
                if printed.indicator == first and len(view.sample(printed, protocol).values):
                    plain = view.mean(printed, protocol._replace(kind=RECIPE))
                    moved, key = view.mean(printed, protocol), view.key_of(printed)
                    what = paper.key, protocol.recipe, *key, first
                    rows.append((*what, plain, moved, moved / plain, view.origin(key, protocol)))
    where = ["paper", "recipe", "problem", "n_obj", "algorithm", "variant", "indicator"]
    return pd.DataFrame(rows, columns=[*where, "plain", "shifted", "ratio", "origin"])


def listed_recipes(evidence: Evidence) -> pd.DataFrame:
    """A row for each recipe and algorithm. `options` are keywords for `minimize`."""
    rows = []
    for paper in papers():
        view = reconstructed(evidence, paper)
        means = distinct_means(paper)
        for protocol in (p for p in view.recipes.protocols() if p.kind == RECIPE):
            for algorithm in dict.fromkeys([view.recipes.proposed, *(p.algorithm for p in means)]):
                own = [p for p in means if p.algorithm == algorithm and not p.variant]
                if own and (cell := view.cell(view.key_of(own[0]), protocol)):
                    rows.append(_recipe_row(view, protocol, cell, own))
    return pd.DataFrame(rows).sort_values("recipe", kind="stable", key=lambda r: r != "main")


def _recipe_row(view: Reconstructed, protocol: Protocol, cell: Cell, means: list[Printed]) -> dict:
    keys = [key for key in protocol.changes if any(view.concerns(key, p) for p in means)]
    changes = [view.recipes.changes[key] for key in keys]
    sized = any(change.pop_size for change in changes)
    left_out = BUDGET + (() if sized else ("pop_size",))
    options = {name: value for name, value in cell.settings.items() if name not in left_out}
    problems = {", ".join(c.problems) or "all": c.arguments for c in changes if c.arguments}
    scores = {p.indicator: view.score_name(view.key_of(p), p.indicator, protocol) for p in means}
    return {
        "paper": view.printed.name,
        "algorithm": cell.algorithm,
        "options": json.dumps(options),
        "recipe": protocol.recipe,
        "budget": "generations" if cell.settings["generations"] else "evaluations",
        "problem_arguments": json.dumps(problems),
        "indicators": json.dumps({name: score.partition("@")[0] for name, score in scores.items()}),
        "reference_steps": json.dumps(
            {k: v for c in changes for k, v in c.reference_steps.items()}
        ),
        "changes": "; ".join(change.title for change in changes) or "none",
        "sources": "; ".join(change.source for change in changes),
        "label": "reconstruction: a hypothesis, and no replication",
    }

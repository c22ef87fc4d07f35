"""Stored runs, scores and tables, as arrays and data frames."""

from os import PathLike
from pathlib import Path

import pandas as pd

from swarmfront.engine.result import Result
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.references import read_reference
from swarmfront.experiment.scoring import COLUMNS
from swarmfront.experiment.store import REMEDY, load_run
from swarmfront.support.checks import one_of, unknown
from swarmfront.support.jit import Floats
from swarmfront.support.text import read_csv, slug

TEXT_COLUMNS = ("problem", "algorithm", "variant", "indicator")
COMMANDS = (
    "run `./run snakemake --cores all` in the project's folder, "
    "or add `--configfile config/quick.yaml` for a quick look"
)


def read_scores(path: Path) -> pd.DataFrame:
    try:
        return read_csv(path, TEXT_COLUMNS)[COLUMNS].astype({"seed": int, "value": float})
    except (KeyError, ValueError):
        raise ValueError(f"{path} is truncated or not a file of scores; {REMEDY}") from None


class Results:
    """What the workflow wrote for one config. `n_obj` matters only for DTLZ."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout

    def __repr__(self) -> str:
        return f"<Results in {self._layout.results}: {', '.join(self.studies)}>"

    @property
    def studies(self) -> list[str]:
        """The names of the scored studies."""
        return sorted(path.stem for path in (self._layout.results / "scores").glob("*.csv"))

    def scores(self, study: str) -> pd.DataFrame:
        """A row for each problem, n_obj, algorithm, variant, seed and indicator."""
        if slug(study) not in self.studies:
            said = str(unknown("study", study, self.studies))
            stop = "" if said.endswith("?") else "."
            raise ValueError(f"{said}{stop} To build it, {COMMANDS}")
        return read_scores(self._layout.scores(study))

    def runs(
        self, study: str, problem: str, algorithm: str, variant: str = "", n_obj: int = 3
    ) -> dict[int, Result]:
        """A cell's runs by seed."""
        scores = self.scores(study)
        for column, name in (("problem", problem), ("algorithm", algorithm), ("variant", variant)):
            scores = scores[scores[column] == one_of(column, name, scores[column].unique())]
        if problem.startswith("dtlz"):
            one_of("n_obj", str(n_obj), scores.n_obj.astype(str).unique())
            scores = scores[scores.n_obj == n_obj]
        folder = self._layout.run(study, problem, n_obj, algorithm, variant)
        if not folder.is_dir() and "runtime" not in set(scores.indicator):
            raise FileNotFoundError(
                f"these scores of {study} come from the record, which holds no runs; "
                "the target side_studies computes them"
            )
        return {int(seed): load_run(folder / f"seed-{seed}.npz") for seed in scores.seed.unique()}

    def reference(
        self,
        study: str,
        problem: str,
        n_obj: int = 3,
        *,
        algorithm: str | None = None,
        variant: str | None = None,
    ) -> Floats:
        """The front that the study's runs were scored against.

        If its blocks ask for fronts of several sizes, `algorithm` and `variant` say whose.
        """
        return read_reference(self._layout.references(study), problem, n_obj, algorithm, variant)

    def table(self, name: str) -> pd.DataFrame:
        """A table by its file's stem, such as "verdicts" or "sparrow-table-4"."""
        names = [path.stem for path in self._layout.paper("tables").glob("*.csv")]
        return read_csv(self._layout.table(one_of("table", name, names)), TEXT_COLUMNS)


def load_results(folder: str | PathLike | None = None) -> Results:
    """Open a results folder: by default results/, or else results/quick/, from here upwards."""
    roots = (Path.cwd(), *Path.cwd().parents)
    places = [root / name for root in roots for name in ("results", "results/quick")]
    if folder is not None:
        places = [Path(folder).resolve()]
    for place in places:
        if any((place / "scores").glob("*.csv")):
            is_default = place.name == "results" and not (place / "paper").is_dir()
            return Results(Layout(place, place.parent if is_default else place))
    raise FileNotFoundError(f"there are no scores in {folder or 'results/'} yet: {COMMANDS}")

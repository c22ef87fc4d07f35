"""Where everything is written."""

from dataclasses import dataclass
from pathlib import Path

from swarmfront.support.text import slug

_HERE = Path(__file__).parents[1]
# The Snakefile and its data: packaged inside a wheel, or at the top of a checkout.
WORKFLOW = _HERE / "workflow" if (_HERE / "workflow/Snakefile").is_file() else _HERE.parents[1]
RECORDS = WORKFLOW / "paper/record"
SIDE = "side"  # the folder of the side studies' batches, and of their scores as computed here
RESERVED = ("runs", "scores", "jobs", "typeset")  # the default protocol's folders in results/


@dataclass(frozen=True)
class Layout:
    results: Path
    published: Path  # holds paper/ and figures/

    @classmethod
    def named(cls, name: str) -> "Layout":
        """The default protocol has no name, and only it writes outside results/."""
        folder = Path("results", slug(name)) if name else Path("results")
        return cls(folder, folder if name else Path())

    def run(self, study: str, problem: str, n_obj: int, algorithm: str, variant: str) -> Path:
        method = slug(algorithm) + (f".{slug(variant)}" if variant else "")
        return self.results / "runs" / slug(study) / problem_folder(problem, n_obj) / method

    def scores(self, study: str, is_side: bool = False) -> Path:
        folder = self.results / "scores" / SIDE if is_side else self.results / "scores"
        return folder / f"{slug(study)}.csv"

    def references(self, study: str, is_side: bool = False) -> Path:
        return self.scores(study, is_side).with_suffix(".references.npz")

    def exact_front(self, study: str, problem: str) -> Path:
        return self.results / "scores" / f"{slug(study)}.{slug(problem)}.npz"

    def timings(self, study: str, is_side: bool = False) -> Path:
        scores = self.scores(study, is_side)
        return self.results / "scores/timings" / scores.relative_to(self.results / "scores")

    @property
    def records(self) -> Path:
        return self.paper("record")

    def job(self, name: str) -> Path:
        return self.results / "jobs" / name

    def log(self, name: str) -> Path:
        return self.job(f"logs/{name}.log")

    def benchmark(self, name: str) -> Path:
        return self.job(f"benchmarks/{name}.tsv")

    def typeset(self, name: str) -> Path:
        """What only the PDF needs: tables as JSON, figures as vectors."""
        return self.results / "typeset" / name

    def paper(self, name: str) -> Path:
        return self.published / "paper" / name

    def table(self, name: str, suffix: str = "csv") -> Path:
        return self.paper(f"tables/{name}.{suffix}")

    def figure(self, name: str) -> Path:
        return self.published / "figures" / f"{name}.png"


def problem_folder(problem: str, n_obj: int) -> str:
    return slug(problem) + (f".m{n_obj}" if problem.startswith("dtlz") else "")

"""The config's schema, and how overrides merge into the papers' protocols."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any, Literal

import yaml
from pydantic import BeforeValidator, Field, ValidationError

from swarmfront.experiment.layout import RESERVED, WORKFLOW
from swarmfront.experiment.recipes import Recipes
from swarmfront.experiment.schema import Count, Name, Options, Strict
from swarmfront.support.checks import one_of, unknown
from swarmfront.support.tabular import read_text

MAX_SEEDS = 10_000


def _named(value: Any) -> Any:
    return {"name": value} if isinstance(value, str) else value


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


class AlgorithmEntry(Strict):
    name: Name
    source: str | None = Field(None, description="FILE.py:CLASS, for an algorithm of your own")
    reads: Annotated[list[str], BeforeValidator(_listed)] = Field([], description="Its data files")
    variant: str = Field("", description="Tells apart several settings of one algorithm")
    options: Options = {}


class ProblemEntry(Strict):
    name: Name
    source: str | None = Field(None, description="FILE.py:NAME, for a problem of your own")
    reads: Annotated[list[str], BeforeValidator(_listed)] = Field([], description="Its data files")
    n_var: Count | None = None
    arguments: Options = Field({}, description="Further keywords of get_problem")


class Block(Strict):
    """Every algorithm on every problem under every transform, on one budget."""

    problems: list[Annotated[ProblemEntry, BeforeValidator(_named)]] = Field(min_length=1)
    algorithms: list[Annotated[AlgorithmEntry, BeforeValidator(_named)]] = Field(min_length=1)
    transforms: list[str] = Field(["plain"], min_length=1)
    n_obj: Count | None = None
    pop_size: Count | Literal["tuned"] = Field(100, description="`auto` picks its own")
    generations: Count | None = None
    evaluations: Count | None = None
    seeds: int = Field(11, ge=1, le=MAX_SEEDS)
    first_seed: int = Field(1, ge=0)
    snapshots: int = Field(10, ge=2, le=10_000)
    reference_points: int | None = Field(None, ge=10, le=1_000_000)
    keep_everything: bool = Field(False, description="Score the front of all that was evaluated")
    variant: str = Field("", description="Put before the variant of each of its algorithms")
    family: str = Field("", description="Problems of one family are ranked together")
    indicators: list[str] = Field([], description="The scores to compute; by default all")


class Study(Strict):
    blocks: dict[str, Block] = Field(min_length=1)
    shown: list[str] = Field([], description="The problems whose fronts are drawn")
    recipes: Recipes | None = Field(None, description="A paper's reconstruction")


class Config(Strict):
    name: str = Field("", description="Outputs go below results/NAME/")
    only: Annotated[list[str], BeforeValidator(_listed)] = Field([], description="Studies to build")
    seeds: Annotated[int, Field(ge=1, le=MAX_SEEDS)] | list[Count] | None = None
    max_generations: Count | None = None
    max_reference_points: Annotated[int, Field(ge=100)] | None = None
    max_family_problems: Count | None = Field(None, description="In each block of a family")
    batch_seconds: float = Field(20, gt=0, description="The estimated length of a job")
    spot_seed: int | None = Field(None, ge=0, description="Chooses the runs that spot_check tests")
    microgrid: Options = {}
    studies: dict[Name, Study]

    def assumptions(self, problem: str) -> dict[str, Any]:
        """A top-level key with a problem's name holds that problem's arguments."""
        return getattr(self, problem, {})

    @property
    def notice(self) -> str:
        caps = self.seeds, self.max_generations, self.max_reference_points, self.max_family_problems
        return f"Config {self.name!r} overrides the protocols: no replication." if any(caps) else ""


def read_yaml(path: Path) -> dict[str, Any]:
    try:
        content = yaml.load(read_text(path), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except yaml.YAMLError as error:
        raise ValueError(f"{path} is not valid YAML: {' '.join(str(error).split())}") from None
    if not isinstance(content, dict):
        raise ValueError(f"{path} must hold keys and values")
    return content


def load_config(overrides: Mapping[str, Any], files: Sequence[Path] = ()) -> Config:
    """The default protocols under `overrides`, which came from `files` and `--config`."""
    base = merged(*(read_yaml(WORKFLOW / f"config/{name}.yaml") for name in ("config", "audit")))
    for path in sorted((WORKFLOW / "config/recipes").glob("*.yaml")):
        base["studies"][path.stem]["recipes"] = read_yaml(path)
    config, default = _validated(merged(base, overrides)), _validated(base)
    for study in config.only:
        one_of("study", study, config.studies)
    # Any change but the choice of studies or of a sample needs a folder of its own.
    if not config.name and config.model_copy(update={"only": [], "spot_seed": None}) != default:
        config.name = files[-1].stem if files else "custom"
    if config.name in RESERVED:
        raise ValueError(
            f"config: name cannot be {config.name!r}, a folder of the default protocol"
        )
    own = [study for study in config.studies if study not in default.studies]
    config.only = list(dict.fromkeys(config.only or own or config.studies))
    config.studies = {study: config.studies[study] for study in config.only}
    _anchor_paths(config, [*(_folder_of(file) for file in reversed(files)), Path()])
    return config


def merged(base: Mapping[str, Any], overrides: Mapping[str, Any]) -> dict[str, Any]:
    result = dict(base)
    for key, value in overrides.items():
        nested = isinstance(value, Mapping) and isinstance(base.get(key), Mapping)
        result[key] = merged(base[key], value) if nested else value
    return result


def _folder_of(file: Path) -> Path:
    """`swarmfront reproduce` hands Snakemake a re-encoded copy, with a note of its origin."""
    origin = file.with_name("origin")
    is_copy = file.parent.parent.name == "configs" and origin.is_file()
    return (Path(read_text(origin)) if is_copy else file).parent


def _anchor_paths(config: Config, folders: list[Path]) -> None:
    """A path in a config is looked for beside that config, then in the working folder."""

    def found(name: str) -> str:
        for folder in folders:
            for spelling in (name, name.replace("\\", "/")):
                if (folder / spelling).is_file():
                    return str((folder / spelling).resolve())
        raise ValueError(f"config: there is no file {name!r} in {folders[0].resolve()}")

    if config.microgrid.get("day"):
        config.microgrid["day"] = found(str(config.microgrid["day"]))
    if isinstance(config.microgrid.get("plant"), str):
        config.microgrid["plant"] = found(config.microgrid["plant"])
    for block in (block for study in config.studies.values() for block in study.blocks.values()):
        entries: list[ProblemEntry | AlgorithmEntry] = [*block.problems, *block.algorithms]
        for entry in entries:
            entry.reads = list(map(found, entry.reads))
            if entry.source:
                file, _, attribute = entry.source.rpartition(":")
                if not file:
                    raise ValueError(f"config: source must be FILE.py:NAME, not {entry.source!r}")
                entry.source = f"{found(file)}:{attribute}"


def _validated(content: Mapping[str, Any]) -> Config:
    try:
        return Config.model_validate(content)
    except ValidationError as failure:
        errors = failure.errors()
        error = next((e for e in errors if e["type"] == "extra_forbidden"), errors[0])
        path = [str(part) for part in error["loc"] if not str(part).startswith("constrained-")]
        if error["type"] == "extra_forbidden":
            entry: type[Strict] = ProblemEntry if "problems" in path[4:5] else AlgorithmEntry
            models: dict[int, type[Strict]] = {1: Config, 3: Study, 5: Block}
            valid = models.get(len(path), entry).model_fields if "recipes" not in path[:-1] else {}
            cause = str(unknown("key", path[-1], valid)) if valid else f"unknown key {path[-1]!r}"
            path = path[:-1]
        else:
            given = "" if error["type"] == "missing" else f", not {str(error['input'])[:60]!r}"
            cause = f"{error['msg'].lower()}{given}"
        raise ValueError(f"{'.'.join(['config', *path])}: {cause}") from None

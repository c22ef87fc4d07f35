"""What a file itself says of its columns, in the way of the tool that wrote it."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from swarmfront.cli.reading.headers import NUMBERED, folded
from swarmfront.cli.reading.limits import Limit, limit_of
from swarmfront.engine.log import TAG
from swarmfront.support.syntax import digest
from swarmfront.support.tabular import Sheet

VARIABLE, CONSTRAINT, INDEX, PROGRESS = "variable", "constraint", "index", "progress"
FAILURE, LOG_TAG = "failure", "the log's tag"
MOEA = "by MOEA Framework's header"
_MOEA_COUNT = re.compile(
    r"(?:number ?of ?)?(variables|objectives|constraints)\s*[=:]\s*(\d+)", re.I
)
_MOEA_DEFINITION = re.compile(r"(objective|constraint)\.(\d+)\.definition\s*=\s*(.*)", re.I)
_MOEA_OPERATORS = {
    "lessthanorequal": "<=",
    "greaterthanorequal": ">=",
    "lessthan": "<",
    "greaterthan": ">",
    "equal": "=",
    "notequal": "!=",
}
_MOEA_TOLERANCE = 1e-10
_COCO_COLUMNS = re.compile(r"function evaluation \| (\d+) objectives")
_PROBLEM = re.compile(r"(?:problem\s*=|instance = \d+, name =)\s*(\S.*)", re.I)
_LOG_TAG = re.compile(r"v\d+ \[.* #([0-9a-f]+)\]")
_LABELLED = re.compile(r"(?:f|obj(?:ective)?s?)[ _]?(\d+)[ _:(\[]\D.*")  # as in f1 (kg)


@dataclass
class Convention:
    basis: str = ""  # how the objectives are known; empty where the file does not say
    objectives: list[int] = field(default_factory=list)
    roles: dict[int, str] = field(default_factory=dict)
    maximised: set[int] = field(default_factory=set)
    limits: dict[int, Limit] = field(default_factory=dict)
    unknown_limits: dict[int, str] = field(default_factory=dict)  # their definitions
    names: dict[int, str] = field(default_factory=dict)
    remark: str = ""  # what the format leaves out


def convention_of(sheet: Sheet, names: list[str]) -> Convention:
    if TAG in map(_as_logged, names):
        return _log(sheet, names)
    if any(names):
        return _by_names(sheet, names)
    if found := _moea(sheet) or _coco(sheet):
        return found
    if sheet.path.name.startswith("FUN"):
        remark = "jMetal's FUN files store no constraints, so every point counts as feasible"
        return Convention("as in jMetal's FUN files", list(range(sheet.width)), remark=remark)
    return Convention()


def declared_problem(comments: Sequence[str]) -> str:
    """As MOEA Framework and COCO name it above the first row."""
    return next((match[1] for match in map(_PROBLEM.fullmatch, comments) if match), "")


def moea_counts(comments: Sequence[str]) -> dict[str, int]:
    matches = filter(None, map(_MOEA_COUNT.fullmatch, comments))
    return {match[1].lower(): int(match[2]) for match in matches}


def _by_names(sheet: Sheet, names: list[str]) -> Convention:
    keys = list(map(folded, names))
    found = Convention()
    if any(key.startswith("values_") for key in keys):
        found.remark = "Optuna's table stores no directions; --maximize names those to maximise"
        found.roles = {c: INDEX for c, key in enumerate(keys) if key == "number"}
    for pattern in (NUMBERED, _LABELLED):
        numbered = sorted((int(m[1]), c) for c, m in enumerate(map(pattern.fullmatch, keys)) if m)
        is_repeated = len(dict(numbered)) < len(numbered)
        if is_repeated and pattern is NUMBERED:
            raise ValueError(f"{sheet.title}: the header names an objective twice")
        if len(numbered) > 1 and not is_repeated:
            found.roles |= {c: CONSTRAINT for c, key in enumerate(keys) if key == "g"}
            return replace(found, basis="by their names", objectives=[c for _, c in numbered])
    marked = [c for c, key in enumerate(keys) if re.match(r"(values|obj(ective)?s?)[_:]", key)]
    if len(marked) > 1:
        return replace(found, basis="by their names", objectives=marked)
    if {"number", "value", "state"} <= set(keys):
        raise ValueError(f"{sheet.title} is a study with one objective; a front needs two or more")
    return found


def _as_logged(name: str) -> str:
    return folded(name).replace(" ", "_")


def _log(sheet: Sheet, names: list[str]) -> Convention:
    found = _by_names(sheet, names)
    keys = list(map(_as_logged, names))
    failure = "failure_(swarmfront)" if "failure_(swarmfront)" in keys else "failure"
    found.roles[keys.index(TAG)] = LOG_TAG
    found.roles |= {c: FAILURE for c, key in enumerate(keys) if key == failure}
    found.remark = "a log stores no directions; --maximize names those to maximise"
    tag = _LOG_TAG.fullmatch(sheet.rows[0][1][keys.index(TAG)])
    # A simulation's variables come first, and its hash covers nothing but their names.
    for count in range(1, len(names)):
        if tag and digest(json.dumps(sorted(names[:count]))).startswith(tag[1]):
            found.roles |= dict.fromkeys(range(count), VARIABLE)
            if min(found.objectives, default=count) < count:
                found.basis, found.objectives = "", []
            found.remark = (
                "a simulation's log stores neither directions nor limits; "
                "--maximize and --constraints give them"
            )
    return found


def _coco(sheet: Sheet) -> Convention | None:
    lines = [line for lines in sheet.breaks.values() for line in lines]
    headers = [match for match in map(_COCO_COLUMNS.match, lines) if match]
    if not headers:
        return None
    if len(headers) > 1:
        raise ValueError(
            f"{sheet.title} is a COCO archive of {len(headers)} instances or runs; "
            "split it into a file for each"
        )
    end = min(1 + int(headers[0][1]), sheet.width)
    roles = {0: PROGRESS} | dict.fromkeys(range(end, sheet.width), VARIABLE)
    return Convention("by COCO's header", list(range(1, end)), roles)


def _moea(sheet: Sheet) -> Convention | None:
    counts = moea_counts(sheet.comments)
    if "objectives" not in counts:
        return None
    first = _moea_first_objective(sheet, counts)
    end = first + counts["objectives"]
    found = Convention(MOEA, list(range(first, end)), dict.fromkeys(range(first), VARIABLE))
    matches = filter(None, map(_MOEA_DEFINITION.fullmatch, sheet.comments))
    definitions = {(match[1].lower(), int(match[2])): match[3] for match in matches}
    for number, column in enumerate(found.objectives, 1):
        kind, name, _ = _moea_parts(definitions.get(("objective", number), "Minimize"))
        if kind == "maximize":
            found.maximised.add(column)
        if name:
            found.names[column] = name
    if len(found.names) < len(found.objectives):
        found.names.clear()
    for number, column in enumerate(range(end, sheet.width), 1):
        definition = definitions.get(("constraint", number), "Equal(0.0)")
        kind, found.names[column], numbers = _moea_parts(definition)
        found.roles[column] = CONSTRAINT
        if limit := _moea_limit(kind, numbers):
            found.limits[column] = replace(limit, allows_nan=True)
        else:
            found.unknown_limits[column] = definition
    if _are_snapshots(sheet):
        found.remark = "its entries count as runs, but their growing NFE suggests stages of one run"
    return found


def _moea_first_objective(sheet: Sheet, counts: dict[str, int]) -> int:
    """Variables may be left out. Constraints are written from version 5 on."""
    n_obj, constraints = counts["objectives"], counts.get("constraints", 0)
    variables = counts.get("variables", max(sheet.width - n_obj - constraints, 0))
    layouts = [(variables, constraints), (variables, 0), (0, 0)]
    if any(re.fullmatch(r"version\s*=\s*([5-9]|\d\d)", line, re.I) for line in sheet.comments):
        layouts.insert(1, (0, constraints))
    for before, after in layouts:
        if before + n_obj + after == sheet.width:
            return before
    raise ValueError(
        f"{sheet.title} declares {variables} variables, {n_obj} objectives and {constraints} "
        f"constraints, but has {sheet.width} columns; correct its header"
    )


def _moea_parts(definition: str) -> tuple[str, str, list[float]]:
    """The kind, name and numbers in the likes of LessThan(stress,2.0,1.0E-10)."""
    kind, _, rest = definition.replace("\\", "").partition("(")
    words, numbers = rest.strip().removesuffix(")").split(","), list[float]()
    while words and re.fullmatch(r"\s*[+-]?(\d+\.?\d*(e[+-]?\d+)?|infinity)\s*", words[-1], re.I):
        numbers.insert(0, float(words.pop()))
    return kind.rpartition(".")[2].strip().lower(), ",".join(words).strip('" '), numbers


def _moea_limit(kind: str, numbers: list[float]) -> Limit | None:
    if kind in _MOEA_OPERATORS and len(numbers) in (1, 2):
        value, tolerance = [*numbers, _MOEA_TOLERANCE][:2]
        return limit_of(_MOEA_OPERATORS[kind], value, tolerance)
    if kind in ("between", "outside") and len(numbers) in (2, 3):
        low, high, tolerance = [*numbers, _MOEA_TOLERANCE][:3]
        return Limit(low, high, tolerance, is_forbidden=kind == "outside")
    return None


def _are_snapshots(sheet: Sheet) -> bool:
    lines = (line for lines in sheet.breaks.values() for line in lines)
    spent = [int(match[1]) for line in lines if (match := re.fullmatch(r"NFE\s*=\s*(\d+)", line))]
    return len(spent) > 1 and spent == sorted(set(spent)) and spent[-1] >= 2 * spent[0]

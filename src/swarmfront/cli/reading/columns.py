"""What each column of a sheet is, and which may be the objectives."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache

from swarmfront.cli.reading.containers import listed
from swarmfront.cli.reading.conventions import (
    CONSTRAINT,
    INDEX,
    PROGRESS,
    VARIABLE,
    Convention,
    convention_of,
)
from swarmfront.cli.reading.headers import NUMBERED, folded, header_of, with_joined_header
from swarmfront.cli.reading.limits import Limit, is_constraint
from swarmfront.support.checks import unknown
from swarmfront.support.jit import Floats
from swarmfront.support.tabular import MERGED, UNCALCULATED, Sheet, is_value, why_no_number

TEXT, EMPTY, RUN, TOOL, PROBLEM = "text", "empty", "run", "tool", "problem"
FEASIBLE, STATE, DIRECTION = "feasibility", "state", "direction"
MISSING = {"", "nan", "na", "n/a", "none", "null"}
_SUFFIX = r"([ _]?(id|no|number|name|tag))?"
_ROLES = {
    RUN: rf"(run|seed|set|rep(licate|lication|etition)?|execution){_SUFFIX}|random[ _](seed|state)",
    TOOL: rf"(algorithm|algo|tool|optimi[sz]er|solver){_SUFFIX}",
    PROBLEM: rf"problem{_SUFFIX}",
    VARIABLE: r"(x|var(iable)?s?|dv|dec)[ _.\[]?\d+\]?|(params|variables)_.*",
    INDEX: r"unnamed: \d+|#|id|index|idx|level_\d|no\.?|nr\.?|row|trial|.*[ _]id",
    FEASIBLE: r"(is[ _]?)?(in)?feasible",
    DIRECTION: r"maximize_.+",
    PROGRESS: r"gen(eration)?|iter(ation)?|evaluations|n_evals?|nfe",
    "ranking": r"rank|crowding([ _]distance)?",
}
# These could also label single designs, and so group rows only where their values repeat.
_GROUPING = {
    TOOL: re.compile(rf"(alg|method|approach|sampler){_SUFFIX}"),
    PROBLEM: re.compile(
        rf"((test|problem)[ _]?)?(problem|instance|benchmark|function|case|dataset|task){_SUFFIX}"
    ),
}
_PROBLEM_SIZE = re.compile(r"dim(ensions?)?|n_?(var|obj)s?|m|d")
_SERIAL = ("number", "n", "point", "solution", "design")
MANY_UNNAMED = 20  # more unnamed columns than this, and than rows, look like a turned matrix


@dataclass(eq=False)
class Columns:
    sheet: Sheet
    names: list[str]  # empty where there is none
    convention: Convention
    roles: dict[int, str] = field(default_factory=dict)  # of those that are no objectives as a rule
    candidates: list[int] = field(default_factory=list)  # the objectives, by this file alone
    objectives: list[int] = field(default_factory=list)
    basis: str = ""  # why these
    maximised: set[int] = field(default_factory=set)
    limits: list[tuple[int, Limit]] = field(default_factory=list)
    tools: list[int] = field(default_factory=list)  # the columns that tell tools apart
    notes: list[str] = field(default_factory=list)

    def key(self, column: int) -> str:
        """For matching. Optuna and merged headings put a word before an objective's own name."""
        return re.sub(r"^(values|objectives?)_(?=\D)", "", folded(self.names[column]))

    @property
    def keys(self) -> list[str]:
        return list(map(self.key, self.objectives))

    @property
    def is_numbered(self) -> bool:
        return all(map(NUMBERED.fullmatch, self.keys))

    @property
    def is_named(self) -> bool:
        """Whether the objectives have names that say more than their order."""
        return all(self.keys) and not self.is_numbered and not all(map(str.isdigit, self.keys))

    def having(self, role: str) -> list[int]:
        return [c for c, found in self.roles.items() if found == role and c not in self.objectives]

    def cells(self, column: int) -> list[str]:
        return [cells[column] for _, cells in self.sheet.rows]

    def numbers(self, chosen: list[int], rows: Iterable[int]) -> Floats:
        sheet = replace(self.sheet, rows=[self.sheet.rows[row] for row in rows])
        return sheet.numbers(chosen, [self.names[c] for c in chosen])

    def labels_of_rows(self, chosen: list[int]) -> list[tuple[str, ...]]:
        """Each row's cells in columns that name its tool, problem or run."""
        for column in chosen:
            self.unify_spelling(column)
        return list(zip(*map(self.cells, chosen)))

    def unify_spelling(self, column: int) -> None:
        """Rewrites a column of labels in the commonest spelling of each."""
        cells, usual = self.cells(column), dict[str, str]()
        for label, _ in Counter(cells).most_common():
            if label in ("", UNCALCULATED, MERGED):
                line = self.sheet.rows[cells.index(label)][0]
                raise self.sheet.refuse(line, column, why_no_number(label), self.names[column])
            if (spelling := usual.setdefault(label_key(label), label)) != label:
                self.notes.append(f"{label!r} is read as {spelling!r}")
        if len(usual) < len(set(cells)):
            for _, row in self.sheet.rows:
                row[column] = usual[label_key(row[column])]

    def label(self, column: int) -> str:
        return self.names[column] or f"column {column + 1}"

    def named(self, word: str) -> int | None:
        wanted = folded(word)
        found = [c for c, name in enumerate(self.names) if wanted in (self.key(c), name.casefold())]
        found = [c for c in found if self.names[c] == word] or found
        above = self.sheet.above
        if not found and len(above) > 1 and len(above[-2]) == self.sheet.width:
            # The last line may hold units that we do not know.
            found = [c for c, name in enumerate(above[-2]) if name.casefold() == wanted]
        if len(found) > 1:
            raise ValueError(
                f"{self.sheet.title}: the header has {word!r} twice; give --columns as numbers"
            )
        return found[0] if found and wanted else None

    def find(self, word: str) -> int:
        """By its number from 1, or else its name."""
        if word.isdecimal() and 1 <= int(word) <= self.sheet.width:
            return int(word) - 1
        if (column := self.named(word)) is not None and not word.isdecimal():
            return column
        if word.isdecimal() or not any(self.names):
            count = f"columns are numbered 1 to {self.sheet.width}"
            raise ValueError(f"{self.sheet.title} has no column {word!r}; its {count}")
        raise ValueError(f"{self.sheet.title}: {unknown('column', word, filter(None, self.names))}")

    def choose(self, words: list[str]) -> None:
        self.objectives, self.basis = list(map(self.find, words)), "as --columns says"
        if len(set(self.objectives)) < max(len(words), 2):
            raise ValueError(
                f"--columns must name two or more different columns, not {', '.join(words)}"
            )

    def summary(self) -> str:
        used = [
            f"{self.label(c)} (maximised)" if c in self.maximised else self.label(c)
            for c in self.objectives
        ]
        parts = [f"objectives: {', '.join(used)}" + (f", {self.basis}" if self.basis else "")]
        if self.limits:
            conditions = [f"{self.label(c)} {limit}" for c, limit in self.limits]
            parts.append(f"feasible where {listed(conditions)}")
        taken = {*self.objectives, *dict(self.limits)}
        others = [
            f"{self.label(c)} ({self.roles.get(c, 'not used')})"
            for c in range(self.sheet.width)
            if c not in taken and (self.names[c] or self.roles.get(c) != EMPTY)
        ]
        if others:
            parts.append(f"other columns: {listed(others)}")
        return "; ".join(parts)


def label_key(label: str) -> str:
    """The same for the ways in which people type one tool's or problem's name."""
    return folded(unicodedata.normalize("NFKC", label)).removesuffix(".")


def columns_of(sheet: Sheet, is_chosen: bool = False) -> Columns:
    """With `is_chosen`, the user will name the objectives, and so nothing is in doubt."""
    sheet = with_joined_header(sheet)
    return with_names(sheet, header_of(sheet), is_chosen)


def with_names(sheet: Sheet, names: list[str], is_chosen: bool) -> Columns:
    convention = convention_of(sheet, names)
    names = [convention.names.get(c, name) for c, name in enumerate(names)]
    found = Columns(sheet, names, convention, basis=convention.basis)
    for column in range(sheet.width):
        if column in convention.objectives:
            continue
        if role := convention.roles.get(column) or _role(found, column):
            found.roles[column] = role
    if found.having(PROBLEM) and convention.basis:
        sizes = (c for c, name in enumerate(names) if _PROBLEM_SIZE.fullmatch(folded(name)))
        found.roles |= {c: PROBLEM for c in sizes if _groups_rows(found.cells(c))}
    found.candidates = list(convention.objectives) or _without_a_role(found)
    found.objectives = list(found.candidates)
    found.tools = [c for c in found.having(TOOL) if len(set(found.cells(c))) > 1]
    found.maximised = convention.maximised | _flagged_as_maximised(found)
    is_wide = len(found.objectives) > max(MANY_UNNAMED, len(sheet.rows))
    if is_wide and not (is_chosen or found.is_named or convention.basis):
        raise ValueError(
            f"{sheet.title} has {len(sheet.rows)} rows of {sheet.width} columns; if each column "
            "is a point, add --transpose, and otherwise name the objectives with --columns"
        )
    return found


@cache
def _role_by_name(key: str) -> str:
    return next((role for role, pattern in _ROLES.items() if re.fullmatch(pattern, key)), "")


def _role(found: Columns, column: int) -> str:
    names, key = found.names, folded(found.names[column])
    by_name = _role_by_name(key)
    if by_name and by_name != INDEX:
        return by_name
    cells = found.cells(column)
    for role, pattern in _GROUPING.items():
        if pattern.fullmatch(key) and _groups_rows(cells):
            return role
    if by_name:
        return by_name
    if not any(cells) or (key and all(cell.lower() in MISSING for cell in cells)):
        return EMPTY
    filled = [cell for cell in cells if cell]
    is_text = 3 * sum(map(is_value, filled)) < len(filled)
    if is_constraint(key) and not (is_text and all(cell.isalpha() for cell in filled)):
        return CONSTRAINT
    if is_text:
        return STATE if key == "state" else TEXT
    if not key and any(names[column:]) and not any(names[:column]):
        return INDEX
    return ""


def _groups_rows(cells: list[str]) -> bool:
    """Each value stands for several rows, and is no measurement."""
    values = set(cells)
    are_fractions = any(re.fullmatch(r"-?\d*[.,]\d*[1-9]\d*", value) for value in values)
    return 2 * len(values) <= len(cells) and not are_fractions


def _without_a_role(found: Columns) -> list[int]:
    plain = [c for c in range(found.sheet.width) if c not in found.roles]
    if len(plain) > 2 and found.key(plain[0]) in _SERIAL:
        cells = found.cells(plain[0])
        if any(cells == [str(i + first) for i in range(len(cells))] for first in (0, 1)):
            found.roles[plain.pop(0)] = INDEX
    return plain


def _flagged_as_maximised(found: Columns) -> set[int]:
    """As `swarmfront run` does with a column maximize_f1."""
    first_row = found.sheet.rows[0][1]
    flags = (c for c in found.having(DIRECTION) if first_row[c] not in ("0", "0.0", "False"))
    flagged = (found.named(found.names[c].partition("_")[2]) for c in flags)
    return {column for column in flagged if column is not None}

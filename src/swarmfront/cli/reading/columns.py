"""What each column of a sheet is, and which are the objectives."""

import re
from dataclasses import dataclass, field

from swarmfront.support.checks import unknown
from swarmfront.support.tabular import Sheet, check_width, is_value

VARIABLE, INDEX, TEXT, RUN, TOOL = "variable", "index", "text", "run", "tool"
VIOLATION, FEASIBLE, STATE, DIRECTION = "violation", "feasibility", "state", "direction"
_ROLES = {
    VARIABLE: r"(x|var(iable)?s?|dv|dec)[ _.\[]?\d+\]?|params_.*",
    INDEX: r"unnamed: \d+|#|id|index|idx|level_\d|no\.?|nr\.?|row|trial|.*[ _]id",
    RUN: r"(run|seed|set|rep(licate|lication|etition)?|execution)([ _]?(id|no|number))?",
    TOOL: r"algorithm|algo|tool|optimi[sz]er|solver|problem",
    VIOLATION: r"(constraint[ _]?)?violations?|cv|system_attrs_constraints(:.*)?",
    FEASIBLE: r"(is[ _]?)?feasible",
    DIRECTION: r"maximize_.+",
    "constraint": r"(g|h|constr(aint)?)[ _]?\d+",
    "progress": r"gen(eration)?|iter(ation)?|evaluations|n_evals?|nfe",
    "ranking": r"rank|crowding([ _]distance)?",
}
_ORDER = RUN, *_ROLES  # run_id is no mere index
_NUMBERED = re.compile(r"(?:f|obj(?:ective)?s?|values)[ _.\[]?(\d+)\]?")
_UNIT = re.compile(r"\W*|[\[(].*[\])]|\W*([kmMGµ]?([gmsNJW]|Pa|Wh)\d?|[htK]|EUR|USD|RMB)(/\w+)?")
_DECLARED = re.compile(r"(?:number ?of ?)?(variables|objectives|constraints)\s*[=:]\s*(\d+)", re.I)
_MAXIMISED = re.compile(r"objective\.(\d+)\.definition\s*=\s*\S*maximize", re.I)
MANY_UNNAMED = 20  # more unnamed columns than this, and than rows, look like a turned matrix


@dataclass
class Columns:
    sheet: Sheet
    names: list[str]  # empty where there is none
    roles: dict[int, str]  # of those that are no objectives, unless they are asked for
    objectives: list[int] = field(default_factory=list)
    maximised: set[int] = field(default_factory=set)
    is_declared: bool = False  # by MOEA Framework's header

    def key(self, column: int) -> str:
        """For matching. Optuna puts values_ before a metric's own name."""
        return re.sub(r"^values_(?=\D)", "", " ".join(self.names[column].casefold().split()))

    @property
    def keys(self) -> list[str]:
        return list(map(self.key, self.objectives))

    @property
    def is_numbered(self) -> bool:
        return all(map(_NUMBERED.fullmatch, self.keys))

    @property
    def is_named(self) -> bool:
        """Whether the objectives have names that say more than their order."""
        return all(self.keys) and not self.is_numbered and not all(map(str.isdigit, self.keys))

    def having(self, role: str) -> list[int]:
        return [c for c, found in self.roles.items() if found == role and c not in self.objectives]

    def label(self, column: int) -> str:
        return self.names[column] or f"column {column + 1}"

    def named(self, word: str) -> int | None:
        wanted = " ".join(word.casefold().split())
        found = [c for c, name in enumerate(self.names) if wanted in (self.key(c), name.casefold())]
        found = [c for c in found if self.names[c] == word] or found
        for line in self.sheet.above[-2:-1] if not found else ():  # above units that we do not know
            fits = len(line) == self.sheet.width
            found = [c for c, name in enumerate(line) if fits and name.casefold() == wanted]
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
        self.objectives = list(map(self.find, words))
        if len(set(self.objectives)) < max(len(words), 2):
            raise ValueError(
                f"--columns must name two or more different columns, not {', '.join(words)}"
            )

    def summary(self) -> str:
        used = [self.label(c) + " (maximised)" * (c in self.maximised) for c in self.objectives]
        left = [
            self.label(c) + (f" ({self.roles[c]})" if c in self.roles else "")
            for c in range(self.sheet.width)
            if c not in self.objectives and self.roles.get(c) != "empty"
        ]
        left = left if len(left) < 13 else [*left[:3], f"… {len(left) - 9} more …", *left[-6:]]
        return f"objectives: {', '.join(used)}; not used as such: {', '.join(left) or 'none'}"


def columns_of(sheet: Sheet, is_chosen: bool = False) -> Columns:
    """With `is_chosen`, the user will name the objectives, and so nothing is in doubt."""
    names = _header(sheet, is_chosen)
    found = Columns(sheet, names, {})
    for c, name in enumerate(names):
        filled = [cells[c] for _, cells in sheet.rows if cells[c]]
        key = " ".join(name.casefold().split())
        if role := next((role for role in _ORDER if re.fullmatch(_ROLES[role], key)), None):
            found.roles[c] = role
        elif not filled and not name:
            found.roles[c] = "empty"
        elif 3 * sum(map(is_value, filled)) < len(filled):
            found.roles[c] = STATE if key == "state" else TEXT
        elif not name and any(names[c:]) and not any(names[:c]):
            found.roles[c] = INDEX
    found.objectives = _declared(found) or _by_name(found)
    for c in found.having(DIRECTION):
        if (column := found.named(names[c].partition("_")[2])) is not None:
            found.maximised |= (
                {column} if sheet.rows[0][1][c] not in ("0", "0.0", "False") else set()
            )
    is_wide = len(found.objectives) > max(MANY_UNNAMED, len(sheet.rows))
    if is_wide and not (is_chosen or found.is_named or found.is_declared or found.is_numbered):
        raise ValueError(
            f"{sheet.title} has {len(sheet.rows)} rows of {sheet.width} columns; if each column "
            "is a point, add --transpose, and otherwise name the objectives with --columns"
        )
    return found


def _header(sheet: Sheet, is_chosen: bool) -> list[str]:
    """The last line above the numbers that has a name for each column."""
    unnamed = [""] * sheet.width
    for line in reversed(sheet.above):
        if sum(bool(_NUMBERED.fullmatch(name.casefold())) for name in line) > 1:
            return _fitted(sheet, line)
    if sheet.above and sheet.header_is_comment:
        line = sheet.above[-1]
        is_prose = any(re.search(r"[=:]|^[\d.]+$", word) for word in line)
        return line if len(line) == sheet.width and not is_prose else unnamed
    lines = [line for line in sheet.above if any(line[1:])]
    if len(lines) > 1 and all(map(_UNIT.fullmatch, lines[-1])):
        lines.pop()  # a row of units
    if lines and (sheet.delimiter != " " or len(lines[-1]) == sheet.width):
        return _fitted(sheet, lines[-1], strict=sheet.delimiter == "," and not sheet.is_binary)
    counting = sheet.width > 2 and sheet.rows[0][1] == list(map(str, range(sheet.width)))
    if counting and not sheet.above and not sheet.is_binary:
        raise ValueError(
            f"{sheet.title}: row {sheet.rows[0][0]} may be a header; name its cells f1, f2, …"
        )
    return unnamed


def _fitted(sheet: Sheet, line: list[str], strict: bool = True) -> list[str]:
    named = max(c for c, name in enumerate(line) if name) + 1
    firsts = [cells[0] for _, cells in sheet.rows]
    are_row_names = len(set(firsts)) == len(firsts) and not any(
        re.search("[.,]", x) for x in firsts
    )
    if named == sheet.width - 1 and len(line) == named and are_row_names and sheet.delimiter != ",":
        return ["", *line]  # R's write.table names no column for the rows' names
    if strict and (len(line) < sheet.width or named > sheet.width):
        check_width(sheet, line)
    fits = named <= sheet.width <= len(line)
    return line[: sheet.width] if fits else [""] * sheet.width


def _declared(found: Columns) -> list[int]:
    """MOEA Framework writes variables, objectives and constraints, or the objectives alone."""
    sheet = found.sheet
    matches = filter(None, map(_DECLARED.fullmatch, sheet.comments))
    counts = {match[1].lower(): int(match[2]) for match in matches}
    if "objectives" not in counts or any(found.names):
        return []
    variables, n_obj = (
        counts.get("variables", sheet.width - counts["objectives"]),
        counts["objectives"],
    )
    first = 0 if sheet.width == n_obj else variables
    if first < 0 or sheet.width - first - n_obj not in (0, counts.get("constraints", 0)):
        raise ValueError(
            f"{sheet.title} declares {max(variables, 0)} variables and {n_obj} objectives, but has "
            f"{sheet.width} columns; correct its header"
        )
    found.is_declared, found.roles = True, dict.fromkeys(range(first), VARIABLE)
    found.roles |= dict.fromkeys(range(first + n_obj, sheet.width), "constraint")
    found.maximised = {first + int(m[1]) - 1 for m in map(_MAXIMISED.match, sheet.comments) if m}
    return list(range(first, first + n_obj))


def _by_name(found: Columns) -> list[int]:
    everything = range(found.sheet.width)
    matches = {c: _NUMBERED.fullmatch(found.names[c].casefold()) for c in everything}
    numbered = sorted((int(match[1]), c) for c, match in matches.items() if match)
    if len({number for number, _ in numbered}) < len(numbered):
        raise ValueError(f"{found.sheet.title}: the header names an objective twice")
    if len(numbered) > 1:
        return [c for _, c in numbered]
    if len(metrics := [c for c in everything if found.names[c].startswith("values_")]) > 1:
        return metrics
    if {"number", "value", "state"} <= set(found.names):
        raise ValueError(
            f"{found.sheet.title} is a study with one objective; a front needs two or more"
        )
    plain = [c for c in everything if c not in found.roles]
    counts = [cells[plain[0]] for _, cells in found.sheet.rows] if plain else []
    is_serial = any(counts == [str(i + first) for i in range(len(counts))] for first in (0, 1))
    if (
        len(plain) > 2
        and is_serial
        and found.key(plain[0]) in ("number", "n", "point", "solution", "design")
    ):
        found.roles[plain.pop(0)] = INDEX
    return plain

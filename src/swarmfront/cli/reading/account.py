"""How the files were read, which is the start of every report."""

import re
import sys
from collections import Counter, defaultdict
from dataclasses import dataclass

from swarmfront.cli.reading.columns import Columns
from swarmfront.cli.reading.containers import listed
from swarmfront.cli.reading.runs import Runs

MOST_TALLIES = 12  # lines, beyond which the points of all files are counted together


@dataclass
class _Tally:
    used: int
    left_out: Counter[str]

    def __add__(self, other: "_Tally") -> "_Tally":
        return _Tally(self.used + other.used, self.left_out + other.left_out)

    def __str__(self) -> str:
        if not self.left_out:
            return f"{self.used:,} {'point' if self.used == 1 else 'points'}, none left out"
        reasons = ", ".join(f"{count:,} {reason}" for reason, count in self.left_out.items())
        total = self.used + self.left_out.total()
        return f"{self.used:,} of {total:,} points are used; left out: {reasons}"


class Account:
    """What many files have in common is said once."""

    def __init__(self) -> None:
        self._summaries: dict[str, list[str]] = defaultdict(list)  # with the files' titles
        self._tallies: dict[str, _Tally] = {}
        self._reference_losses: dict[str, _Tally] = {}
        self._notes: dict[str, list[tuple[str, str]]] = defaultdict(list)
        self._remarks: list[str] = []
        self.empty_runs: list[str] = []

    def add(self, columns: Columns, found: Runs, is_reference: bool = False) -> None:
        title = columns.sheet.title
        self._summaries[columns.summary()].append(title)
        tally = _Tally(sum(len(run.F) for run in found.runs), found.left_out)
        if not is_reference:
            self._tallies[title] = self._tallies.get(title, _Tally(0, Counter())) + tally
        elif found.left_out:
            self._reference_losses[title] = tally
        for note in (*columns.sheet.notes, *columns.notes):
            self.note(title, note)
        if columns.convention.remark:
            self.remark(columns.convention.remark)

    def note(self, title: str, text: str) -> None:
        self._notes[re.sub(r"\d+", "", text)].append((title, text))

    def remark(self, text: str) -> None:
        """A note that is about no one file."""
        if text not in self._remarks:
            self._remarks.append(text)

    def lines(self) -> list[str]:
        lines = [f"{_files(titles)}: {summary}" for summary, titles in self._summaries.items()]
        tallies = self._tallies
        if len(tallies) > MOST_TALLIES:
            tallies = {"In all": sum(tallies.values(), _Tally(0, Counter()))}
        lines += [f"{title}: {tally}" for title, tally in tallies.items()]
        lines += [f"{title}, as reference: {t}" for title, t in self._reference_losses.items()]
        if self.empty_runs:
            count, runs = len(self.empty_runs), listed(self.empty_runs)
            lines.append(f"Empty runs, which count as the worst ({count:,}): {runs}")
        return lines

    def notes(self) -> list[str]:
        lines = []
        for alike in self._notes.values():
            distinct = list(dict.fromkeys(alike))
            lines += [f"{title}: {text}" for title, text in distinct[:3]]
            if len(distinct) > 3:
                lines[-2:] = []
                lines[-1] += f" (and {len(distinct) - 1:,} more such notes)"
        return lines + self._remarks

    def show(self, beside_json: bool) -> None:
        print(*self.lines(), sep="\n", file=sys.stderr if beside_json else sys.stdout, flush=True)
        for note in self.notes():
            print(f"note: {note}", file=sys.stderr)
        if not beside_json:
            print()


def _files(titles: list[str]) -> str:
    titles = list(dict.fromkeys(titles))
    return ", ".join(titles) if len(titles) < 4 else f"{titles[0]} and {len(titles) - 1:,} more"

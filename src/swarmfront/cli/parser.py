"""The command line. It imports nothing heavy, so that `--help` answers at once."""

import argparse
import re
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import Any, NoReturn

from swarmfront import __version__
from swarmfront.support.checks import unknown
from swarmfront.support.console import friendly_errors

COMMANDS = {
    "list": ("listing", "name the algorithms, their options, and the problems"),
    "run": ("run", "optimise a problem; write the front as CSV and as a plot"),
    "score": ("score", "print every indicator of a front"),
    "compare": ("compare", "rank and test several tools, on one problem or a whole study"),
    "microgrid": ("microgrid", "schedule the microgrid for a day of your own"),
    "reproduce": ("reproduce", "run the whole workflow in the current folder"),
}
LISTS = {
    "--columns": "the objectives' columns in order, by name or by number from 1",
    "--maximize": "the objectives to maximise, by name or by their place from 1; or all",
    "--constraints": "what a feasible row satisfies, such as 'noise<=3.5,c*>=0'; or none",
    "--ref-point": "hypervolume's reference point, in the files' units and signs",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"error: {message}\n")


def _add_problem(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--n-obj", type=int, help="objectives, for DTLZ")
    parser.add_argument("--n-var", type=int, help="variables")
    parser.add_argument("--transform", help="translated, mirrored or shifted")


def _add_budget(parser: argparse.ArgumentParser, generations: int) -> None:
    parser.add_argument("--seed", type=int, default=1, help="default: 1")
    parser.add_argument("--generations", type=int, help=f"default: {generations}")
    parser.add_argument("--evaluations", type=int, help="instead of generations")
    parser.add_argument("--pop-size", type=int, help="default: 100; auto picks its own")
    parser.add_argument(
        "--option",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="an option of the algorithm",
    )
    parser.add_argument("--force", action="store_true", help="replace existing files")
    parser.set_defaults(default_generations=generations)


def _add_reference(parser: argparse.ArgumentParser) -> None:
    reference = parser.add_mutually_exclusive_group()
    reference.add_argument(
        "--problem", help="the built-in problem whose true front to use; in compare also auto"
    )
    reference.add_argument(
        "--reference",
        type=Path,
        metavar="FILE",
        help="a reference front; for a study, a table or a folder with one for each problem",
    )
    parser.add_argument(
        "--n-obj", type=int, help="objectives, for DTLZ (default: the file's columns)"
    )
    parser.add_argument("--json", action="store_true", help="print JSON")
    for flag, text in LISTS.items():
        parser.add_argument(flag, action="append", default=[], metavar="A,B", help=text)
    parser.add_argument(
        "--runs",
        default="auto",
        metavar="HOW",
        help="how a file holds runs: one, blocks, or a column's name or number (default: auto)",
    )
    parser.add_argument(
        "--select", metavar="NAME", help="the matrix or sheet, in files with several"
    )
    parser.add_argument("--transpose", action="store_true", help="each column is a point")


def _with_lists_joined(words: list[str]) -> list[str]:
    """A list may go on over several words, up to a flag or a file; and may start with a minus."""
    joined: list[str] = []
    flag = ""
    for word in words:
        is_flag = re.match(r"-[-A-Za-z]", word)
        if (
            flag
            and not is_flag
            and (joined[-1] == flag or not Path(word.partition(":")[0][:200] or "\n").exists())
        ):
            if joined[-1] == flag:
                joined.pop()
            joined.append(f"{flag}={word}")
        else:
            flag = word if word in LISTS else ""
            joined.append(word)
    return joined


def _parsers() -> tuple[_Parser, dict[str, Any]]:
    parser = _Parser(prog="swarmfront", description="Multi-objective swarm optimisers, replicated.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    sub = {
        name: commands.add_parser(name, help=text, description=text, allow_abbrev=False)
        for name, (_, text) in COMMANDS.items()
    }
    sub["run"].add_argument("algorithm", metavar="ALGORITHM", help="a name, or FILE.py:CLASS")
    sub["run"].add_argument("problem", metavar="PROBLEM", help="a name, or FILE.py:NAME")
    sub["run"].add_argument(
        "--output",
        type=Path,
        metavar="FILE",
        help="default: ALGORITHM-PROBLEM.csv; the plot goes beside it",
    )
    sub["run"].add_argument("--workers", type=int, help="processes that evaluate (default: 1)")
    _add_problem(sub["run"])
    _add_budget(sub["run"], 250)
    sub["score"].add_argument(
        "file", type=Path, metavar="FILE", help="text, .xlsx, .npy or .mat; a point a row"
    )
    _add_reference(sub["score"])
    sub["compare"].add_argument(
        "tools",
        type=Path,
        nargs="+",
        metavar="PATH",
        help="for each tool a folder or a file of runs; or a study, as a table or as folders "
        "tool/problem/run",
    )
    sub["compare"].add_argument("--indicator", default="igd_plus", help="default: igd_plus")
    sub["compare"].add_argument(
        "--output", type=Path, metavar="FOLDER", help="write tables, box plots and the fronts there"
    )
    sub["compare"].add_argument("--force", action="store_true", help="replace existing files")
    _add_reference(sub["compare"])
    sub["microgrid"].add_argument(
        "day",
        type=Path,
        metavar="DAY",
        help="a table of time and load, and optionally wind, solar and prices",
    )
    sub["microgrid"].add_argument(
        "--plant",
        type=Path,
        metavar="FILE",
        help="battery, generators, grid and currency, in YAML (default: the paper's)",
    )
    sub["microgrid"].add_argument(
        "--date", help="the day to take from a longer table: 2024-05-12, or its number"
    )
    sub["microgrid"].add_argument(
        "--column",
        action="append",
        default=[],
        metavar="KIND=TITLE",
        help="the column for time, load, wind, solar, buy, sell or price, if its title is unusual",
    )
    sub["microgrid"].add_argument(
        "--schedule",
        default="knee",
        metavar="WHICH",
        help="the one to write in full: cheapest, knee, cleanest or its number (default: knee)",
    )
    sub["microgrid"].add_argument("--algorithm", default="exact", help="default: exact")
    sub["microgrid"].add_argument("--points", type=int, help="of the exact front (default: 50)")
    sub["microgrid"].add_argument(
        "--assume",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="such as ramp=20 or soc_min=0.1",
    )
    sub["microgrid"].add_argument(
        "--output",
        type=Path,
        default=Path("microgrid"),
        metavar="FOLDER",
        help="default: microgrid",
    )
    _add_budget(sub["microgrid"], 2000)
    sub["reproduce"].add_argument("--cores", default="all", help="default: all")
    sub["reproduce"].add_argument(
        "--configfile", action="append", default=[], metavar="FILE", help="a file, or quick or full"
    )
    sub["reproduce"].epilog = "Targets and any other arguments go to Snakemake."
    return parser, sub


def main(argv: Sequence[str] | None = None) -> None:
    words = list(sys.argv[1:] if argv is None else argv) or ["--help"]
    parser, sub = _parsers()
    if not words[0].startswith("-") and words[0] not in COMMANDS:
        parser.error(str(unknown("command", words[0], COMMANDS)))
    words = _with_lists_joined(words) if words[0] in ("score", "compare") else words
    arguments, arguments_left = parser.parse_known_args(words)
    if arguments_left and arguments.command != "reproduce":
        flags = re.findall(r"--[\w-]+", sub[arguments.command].format_usage())
        stray = next((word for word in arguments_left if word.startswith("-")), arguments_left[0])
        parser.error(str(unknown("argument", stray.partition("=")[0], flags)))
    arguments.rest = arguments_left
    with friendly_errors():
        import_module(f"swarmfront.cli.{COMMANDS[arguments.command][0]}").main(arguments)

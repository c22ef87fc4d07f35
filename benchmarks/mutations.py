"""Do the tests notice a fault between scores and verdicts? `./run python benchmarks/mutations.py`

It lists every small fault that the modules' syntax trees allow, such as a flipped comparison, and
draws a seeded sample. Each fault is put into a copy of the project, where the tests then run.
A fault that survives is either a gap in the tests or a change without any effect, so read it.
"""

import argparse
import ast
import copy
import os
import random
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = Path("src/swarmfront")
MODULES = "replication/**/*.py", "experiment/statistics.py"
# This is an expression for pytest's -k, which finds a test in whichever folder it is.
TESTS = (
    "test_worked_rules or test_judging or test_agreement or test_recorded or test_audit "
    "or test_verify"
)

# A comparison is either negated, or changed in how it treats a tie.
COMPARISONS: dict[type[ast.cmpop], list[type[ast.cmpop]]] = {
    ast.Lt: [ast.GtE, ast.LtE],
    ast.LtE: [ast.Gt, ast.Lt],
    ast.Gt: [ast.LtE, ast.GtE],
    ast.GtE: [ast.Lt, ast.Gt],
    ast.Eq: [ast.NotEq],
    ast.NotEq: [ast.Eq],
    ast.In: [ast.NotIn],
    ast.NotIn: [ast.In],
    ast.Is: [ast.IsNot],
    ast.IsNot: [ast.Is],
}
OPERATORS: dict[type[ast.operator], type[ast.operator]] = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Div,
    ast.Div: ast.Mult,
    ast.BitAnd: ast.BitOr,
    ast.BitOr: ast.BitAnd,
}
NAME_PAIRS = [
    ("min", "max"),
    ("minimum", "maximum"),
    ("nanmin", "nanmax"),
    ("argmin", "argmax"),
    ("idxmin", "idxmax"),
    ("any", "all"),
    ("mean", "median"),
]
SWAPPED_NAMES = dict(NAME_PAIRS) | {second: first for first, second in NAME_PAIRS}


class Fault(NamedTuple):
    """One expression of a module, and what replaces it."""

    path: Path  # relative to the project's root
    original: ast.expr
    replacement: ast.expr

    def applied_to(self, source: bytes) -> bytes:
        """Return the source with the fault in it. The tree counts its columns in bytes."""
        lines = source.splitlines(keepends=True)
        node = self.original
        before = b"".join(lines[: node.lineno - 1]) + lines[node.lineno - 1][: node.col_offset]
        after = lines[node.lineno - 1][node.end_col_offset :] + b"".join(lines[node.lineno :])

        # The parentheses keep the precedence of the expression that is replaced.
        return before + f"({ast.unparse(self.replacement)})".encode() + after

    def __str__(self) -> str:
        change = f"{ast.unparse(self.original)}  ->  {ast.unparse(self.replacement)}"
        return f"{self.path.as_posix()}:{self.original.lineno}: {change}"


def changed(node: ast.expr, **fields: object) -> ast.expr:
    twin = copy.copy(node)
    for name, value in fields.items():
        setattr(twin, name, value)
    return twin


def replacements(node: ast.expr) -> Iterator[ast.expr]:
    """Yield each expression that differs from this one by a single fault."""
    match node:
        case ast.Compare(ops=operators):
            for place, operator in enumerate(operators):
                for other in COMPARISONS[type(operator)]:
                    yield changed(node, ops=[*operators[:place], other(), *operators[place + 1 :]])
        case ast.BoolOp(op=operator):
            yield changed(node, op=ast.Or() if isinstance(operator, ast.And) else ast.And())
        case ast.BinOp(op=operator) if type(operator) in OPERATORS:
            yield changed(node, op=OPERATORS[type(operator)]())
        case ast.UnaryOp(op=ast.Not() | ast.Invert() | ast.USub(), operand=operand):
            yield operand
        case ast.IfExp(body=body, orelse=orelse):
            yield changed(node, body=orelse, orelse=body)
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value)):
            yield ast.Constant(value + 1)
        case ast.Constant(value=float(value)):
            yield ast.Constant(2 * value or 1.0)
        case ast.Name(id="min" | "max" | "any" | "all" as name, ctx=ast.Load()):
            yield changed(node, id=SWAPPED_NAMES[name])
        case ast.Call(func=ast.Attribute(attr=name) as method) if name in SWAPPED_NAMES:
            yield changed(node, func=changed(method, attr=SWAPPED_NAMES[name]))


def expressions(node: ast.AST) -> Iterator[ast.expr]:
    """Yield the expressions that compute something and stand on one line."""
    # Before Python 3.12, the positions within an f-string are unreliable.
    if isinstance(node, ast.JoinedStr | ast.pattern):
        return
    if isinstance(node, ast.expr) and node.lineno == node.end_lineno:
        yield node

    annotations = [getattr(node, field, None) for field in ("annotation", "returns")]
    for child in ast.iter_child_nodes(node):
        if child not in annotations:
            yield from expressions(child)


def faults_of(path: Path, source: bytes) -> Iterator[Fault]:
    for node in expressions(ast.parse(source)):
        for replacement in replacements(node):
            yield Fault(path, node, replacement)


def read_modules(patterns: list[str]) -> dict[Path, bytes]:
    sources = {}
    for pattern in patterns:
        paths = [path.resolve() for path in sorted((ROOT / PACKAGE).glob(pattern))]
        paths = [path for path in paths if path.is_relative_to(ROOT / PACKAGE)]
        modules = [path for path in paths if path.suffix == ".py"]
        if not modules:
            sys.exit(f"error: no module in {PACKAGE} matches {pattern!r}")
        sources |= {path.relative_to(ROOT): path.read_bytes() for path in modules}
    return sources


def run_tests(project: Path, tests: str, timeout: float) -> subprocess.CompletedProcess[str]:
    """Run the copy's tests on the copy's source, and stop at the first failure."""
    command = [sys.executable, "-m", "pytest", "tests", "-k", tests]
    command += ["-x", "-n0", "-p", "no:cacheprovider"]
    environment = os.environ | {
        "PYTHONPATH": str(project / "src"),
        # Python would mistake a fault of the same length and second for the cached module.
        "PYTHONDONTWRITEBYTECODE": "1",
        # Kernels are cached by their folder, so those of the copy are of no use afterwards.
        "SWARMFRONT_CACHE": str(project.with_name("kernels")),
    }
    return subprocess.run(
        command, cwd=project, env=environment, capture_output=True, text=True, timeout=timeout
    )


def is_caught(fault: Fault, project: Path, tests: str, timeout: float) -> bool:
    """Whether the tests fail, or never end, with this fault in the copy."""
    path = project / fault.path
    source = path.read_bytes()
    path.write_bytes(fault.applied_to(source))
    try:
        return run_tests(project, tests, timeout).returncode != 0
    except subprocess.TimeoutExpired:
        return True
    finally:
        path.write_bytes(source)


def check_baseline(project: Path, tests: str, timeout: float) -> None:
    """Stop unless the tests pass without a fault, since every fault would count as caught."""
    try:
        done = run_tests(project, tests, timeout)
    except subprocess.TimeoutExpired:
        sys.exit("error: the tests exceed --timeout without any fault")

    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}error: the tests do not pass without any fault")


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "numbers", nargs="*", type=int, metavar="NUMBER", help="try only these faults of the sample"
    )
    parser.add_argument("--count", type=int, default=30, help="the size of the sample")
    parser.add_argument("--seed", type=int, default=1, help="the seed of the sample")
    parser.add_argument("--modules", nargs="+", default=MODULES, help=f"patterns below {PACKAGE}")
    parser.add_argument("--tests", default=TESTS, help="an expression for pytest's -k")
    parser.add_argument("--timeout", type=float, default=900, help="seconds for a run of the tests")
    parser.add_argument("--list", action="store_true", help="print the sample, and run no test")
    return parser


def main() -> None:
    parser = argument_parser()
    arguments = parser.parse_args()
    if arguments.count < 1:
        parser.error("--count must be at least 1")

    sources = read_modules(arguments.modules)
    faults = [fault for path, source in sources.items() for fault in faults_of(path, source)]
    if not faults:
        sys.exit("error: these modules have no expression to change")

    # Shuffling keeps a fault's number the same whatever the count.
    random.Random(arguments.seed).shuffle(faults)
    sample = dict(enumerate(faults[: arguments.count], start=1))
    if not sample.keys() >= set(arguments.numbers):
        parser.error(f"the sample's faults have the numbers 1 to {len(sample)}")
    chosen = {number: sample[number] for number in arguments.numbers} or sample

    print(
        f"{len(chosen)} of {len(faults):,} possible faults, with seed {arguments.seed}", flush=True
    )
    if arguments.list:
        for number, fault in chosen.items():
            print(f"{number:3} {fault}")
        return

    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder, "project")
        ignored = shutil.ignore_patterns(".*", "results", "*venv", "__pycache__")
        shutil.copytree(ROOT, project, ignore=ignored)
        check_baseline(project, arguments.tests, arguments.timeout)

        caught = 0
        for number, fault in chosen.items():
            is_noticed = is_caught(fault, project, arguments.tests, arguments.timeout)
            caught += is_noticed
            print(f"{number:3} {'caught  ' if is_noticed else 'SURVIVED'} {fault}", flush=True)

    print(f"{caught} of {len(chosen)} faults are caught")


if __name__ == "__main__":
    main()

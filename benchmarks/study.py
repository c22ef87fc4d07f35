"""What `compare` takes for a whole study: `./run python benchmarks/study.py [FOLDER]`.

30 runs of 10 tools on 20 problems, 100 points each; every fourth problem has three objectives.
The files, tables and plots stay in FOLDER, if one is given.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd


def write_study(folder: Path, sizes: argparse.Namespace) -> None:
    rng, frames = np.random.default_rng(1), []
    variables = [",".join(map(str, x)) for x in rng.random((sizes.points, sizes.variables))]
    for tool, problem, run in np.ndindex(sizes.tools, sizes.problems, sizes.runs):
        F = np.abs(rng.normal(size=(sizes.points, 3 if problem % 4 == 3 else 2)))
        F *= (1 + 0.01 * tool + rng.exponential(0.03)) / np.linalg.norm(F, axis=1, keepdims=True)
        names = [f"f{m + 1}" for m in range(F.shape[1])]
        rows = [",".join(map(str, f)) for f in F]
        header = ",".join([*names, *(f"x{j + 1}" for j in range(sizes.variables))])
        wide = [header, *map(",".join, zip(rows, variables))]
        for layout, lines in (("objectives", rows), ("variables", wide)):
            path = folder / layout / f"tool{tool}" / f"problem{problem:02}" / f"{run}.csv"
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text("\n".join(lines) + "\n")
        labels = {"algorithm": f"tool{tool}", "problem": f"problem{problem:02}", "seed": run}
        frames.append(pd.DataFrame(labels | dict(zip(names, F.T))))
    pd.concat(frames).to_csv(folder / "table.csv", index=False)


def measure(folder: Path, name: str, *flags: str) -> None:
    command = [sys.executable, "-m", "swarmfront", "compare", name, "--force", *flags]
    before, start = os.times(), time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
    after, elapsed = os.times(), time.perf_counter() - start
    user, system = after.children_user, after.children_system
    cpu = user + system - before.children_user - before.children_system
    print(f"{' '.join([name, *flags])}: {cpu:.1f} CPU seconds, {elapsed:.1f} elapsed", flush=True)


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", help="a study that is already there is used as it is")
    parser.add_argument("--tools", type=int, default=10, help="the number of tools")
    parser.add_argument("--problems", type=int, default=20, help="the number of problems")
    parser.add_argument("--runs", type=int, default=30, help="for each tool and problem")
    parser.add_argument("--points", type=int, default=100, help="in each run")
    parser.add_argument("--variables", type=int, default=30, help="of each point")
    return parser


def main() -> None:
    arguments = argument_parser().parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(arguments.folder or scratch)
        if not (folder / "table.csv").exists():
            write_study(folder, arguments)

        measure(folder, "objectives", "--output", "report")
        measure(folder, "table.csv", "--output", "report", "--indicator", "hv")
        measure(folder, "variables", "--output", "report")


if __name__ == "__main__":
    main()

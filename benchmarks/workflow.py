"""Where the last build's CPU time went: `./run python benchmarks/workflow.py [RESULTS]`."""

import argparse
import json
import sys
from pathlib import Path

import pandas as pd

STAGES = {
    "run": "optimising",
    "exact_front": "exact front",
    "score": "scoring",
    "figures": "plotting",
}


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", nargs="?", default="results", help="the folder of the build")
    return parser


def main() -> None:
    arguments = argument_parser().parse_args()
    jobs = Path(arguments.results, "jobs/logs")

    rows = []
    for path in jobs.glob("*/**/*.log"):
        stage, study = (part.partition(".")[0] for part in path.relative_to(jobs).parts[:2])
        try:
            usage = json.loads(path.read_text().splitlines()[-1])
        except (IndexError, ValueError):
            sys.exit(f"error: the job of {path} did not finish; build again")
        rows.append(
            (
                study,
                STAGES.get(stage, "tables and PDF"),
                usage["cpu"] - usage["start_up"],
                usage["peak_mb"],
            )
        )
        rows.append((study, "start-up", usage["start_up"], 0))
    if not rows:
        sys.exit(f"error: no job has run in {jobs}")
    frame = pd.DataFrame(rows, columns=["study", "stage", "seconds", "peak"])
    table = frame.pivot_table(
        "seconds", "study", "stage", "sum", 0, margins=True, margins_name="total"
    )
    table["peak MB"] = (
        frame.groupby("study").peak.max().reindex(table.index, fill_value=frame.peak.max())
    )
    print(f"| CPU seconds | {' | '.join(table.columns)} |\n{'|---' * (1 + table.shape[1])}|")
    for study, row in table.iterrows():
        print(f"| {study} | {' | '.join(f'{value:,.0f}' for value in row)} |")


if __name__ == "__main__":
    main()

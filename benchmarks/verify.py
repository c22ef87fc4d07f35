"""What `verify` detects, on the last default build: `./run python benchmarks/verify.py`.

Other draws are imitated by dealing a cell's seeds into two halves, alike in all cells.
"""

import argparse

import numpy as np
import pandas as pd

import swarmfront as sf
from swarmfront.replication.condensed import CELL, condensed
from swarmfront.replication.verify import DIFFERS, compared


def damaged(scores: pd.DataFrame, cells: pd.Index) -> pd.DataFrame:
    hit = (scores.indicator == "igd_plus") & scores.set_index(CELL).index.isin(cells)
    return scores.assign(value=scores.value * np.where(hit, 10, 1))


def caught(new: pd.DataFrame, old: pd.DataFrame, cells: pd.Index) -> int:
    """Each cell is judged by itself, and so all can be damaged at once."""
    lines = compared(condensed(damaged(new, cells)), condensed(old))[1]
    return len({line.partition(":")[0] for line in lines if "median igd_plus moved" in line})


def steady(scores: pd.DataFrame) -> pd.Index:
    """The cells whose seeds scatter by less than a factor of 10."""
    values = scores.query("indicator == 'igd_plus'").groupby(CELL).value
    return values.max().index[
        (values.max() < 10 * values.min()) & (values.count() == values.size())
    ]


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--results", help="a folder of results; by default, the last build's")
    parser.add_argument("--studies", nargs="+", help="by default, all")
    parser.add_argument(
        "--seeds", type=int, nargs="+", default=[7, 10], help="the seeds in each half of a cell"
    )
    parser.add_argument("--deals", type=int, default=20, help="the random divisions into halves")
    return parser


def main() -> None:
    arguments = argument_parser().parse_args()
    deals = arguments.deals
    results = sf.load_results(arguments.results)
    studies = arguments.studies or results.studies
    rng = np.random.default_rng(0)

    scores = pd.concat([results.scores(name).assign(study=name) for name in studies])
    scores = scores[(scores.indicator != "runtime") & ~scores.study.str.endswith("-sample")]
    cells, rounded = steady(scores), scores.assign(value=scores.value * (1 + 1e-12))
    print(
        f"The same runs, other last digits: {caught(rounded, scores, cells)} of {len(cells)} caught"
    )

    for half in arguments.seeds:
        pool = scores[(scores.groupby(CELL).seed.transform("nunique") >= 2 * half)]
        pool, alarms, found = pool[pool.seed <= 2 * half], 0, 0
        cells = steady(pool)
        for _ in range(deals):
            place = rng.permutation(2 * half)[pool.seed - 1]
            new, old = (pool.assign(seed=place % half)[place // half == side] for side in (0, 1))
            alarms += compared(condensed(new), condensed(old))[0] == DIFFERS
            found += caught(new, old, cells)
        count = len(pool.drop_duplicates(CELL))
        print(
            f"Other draws, {half} seeds, {count} cells: {alarms} of {deals} deals fail undamaged;"
        )
        print(f"  damaged, {found} of {deals * len(cells)} steady cells are caught")


if __name__ == "__main__":
    main()

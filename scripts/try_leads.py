"""Try the recipes' leads on pilot seeds: `./run python scripts/try_leads.py`.

It rewrites paper/record/leads.csv, with each mean that a lead concerns: calibrated, under the lead,
and under the change that the lead would replace.
"""

from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

import pandas as pd
from screen_recipes import FIRST_PILOT_SEED, means_of

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import load_config
from swarmfront.experiment.reconstruction import reconstruction_of
from swarmfront.replication.papers import LEADS, papers
from swarmfront.replication.published import distinct_means
from swarmfront.support.text import write_csv

RIVAL_CHANGES = {"differential": ("unmutated",)}  # what a lead would replace


def main() -> None:
    rows, cells = [], []
    for paper in papers():
        plan = reconstruction_of(load_config({}), paper)
        assert plan
        recipes = plan.recipes
        seeds = [FIRST_PILOT_SEED + place for place in range(recipes.pilot_seeds)]
        for lead in recipes.leads:
            ways = {"calibrated": (), "lead": tuple(lead.changes)}
            if replaced := RIVAL_CHANGES.get(lead.changes[0]):
                ways["replaced"] = replaced
            for printed in distinct_means(paper):
                original = plan.originals[printed.cell_key]
                if not recipes.touching(tuple(lead.changes), original):
                    continue
                for way, keys in ways.items():
                    scores = [recipes.score_name(keys, original, name) for name in recipes.forms]
                    cell: Cell = replace(
                        recipes.applied(keys, original), seeds=seeds, indicators=scores
                    )
                    if cell not in cells:
                        cells.append(cell)
                    what = paper, lead.title, way, *printed.cell_key[:3], printed.indicator
                    score = recipes.score_name(keys, original, printed.indicator)
                    rows.append((what, cells.index(cell), score))
    with ProcessPoolExecutor() as pool:
        means = list(pool.map(means_of, cells))
    names = ["paper", "lead", "protocol", "problem", "n_obj", "algorithm", "indicator", "mean"]
    records = [(*what, means[place][score]) for what, place, score in rows]
    write_csv(LEADS, pd.DataFrame(records, columns=names), 4)


if __name__ == "__main__":
    main()

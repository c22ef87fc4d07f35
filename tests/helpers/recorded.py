"""The committed record of scores, unpacked as a build would have written them."""

import pandas as pd
from plain import ROOT

from swarmfront.experiment.exact import FRONTS
from swarmfront.experiment.layout import Layout, problem_folder
from swarmfront.experiment.plan import cells_of
from swarmfront.experiment.scoring import COLUMNS
from swarmfront.experiment.side_studies import recorded_rows
from swarmfront.replication.record import HEAD, read_record
from swarmfront.support.files import write_arrays


def unpack_record(folder, config):
    layout, record = (
        Layout(folder / "results", folder),
        read_record(ROOT / "paper/record/scores.csv.gz"),
    )
    indicators = record.columns.difference(HEAD)
    for study, cells in record.groupby("study"):
        rows = []
        for cell in cells.to_dict("records"):
            key, seeds = [cell[name] for name in COLUMNS[:4]], cell["seeds"].split()
            rows += [(*key, seed, "runtime", "1") for seed in seeds]
            for name in indicators:
                values = cell[name].replace("nan", "NaN").split()
                rows += [(*key, seed, name, value) for seed, value in zip(seeds, values)]
        if study == "audit":  # six digits would tie two ranks; the side studies' record has all
            families = (cell for cell in cells_of(config, study) if cell.family)
            exact = {row[:-1]: row[-1] for cell in families for row in recorded_rows(study, cell)}
            keys = ((p, int(m), a, v, int(seed), name) for p, m, a, v, seed, name, _ in rows)
            rows = [(*row[:-1], exact.get(key, row[-1])) for row, key in zip(rows, keys)]
        layout.scores(study).parent.mkdir(parents=True, exist_ok=True)
        frame = pd.DataFrame(rows, columns=COLUMNS).replace({"value": {"NaN": ""}})
        frame.to_csv(layout.scores(study), index=False)
    # The bounds on the tern paper's values need its reference fronts.
    fronts = {
        f"_{problem_folder(cell.problem, 2)}": cell.build_problem().pareto_front(
            cell.reference_points
        )
        for cell in cells_of(config, "tern")
    }
    write_arrays(layout.references("tern"), *FRONTS, {}, fronts)
    return layout

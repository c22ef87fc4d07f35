"""The committed records, unpacked as a build would have written their scores."""

import pandas as pd

from swarmfront.experiment.committed import scored_studies
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.plan import cells_of
from swarmfront.experiment.record import committed_record
from swarmfront.experiment.references import Reference, write_references
from swarmfront.experiment.scoring import COLUMNS
from swarmfront.support.text import write_csv


def unpack_record(folder, config):
    layout = Layout(folder / "results", folder)

    for study in scored_studies(config):
        rows = [row for cell in committed_record(study).cells.values() for row in cell.rows()]
        write_csv(layout.scores(study), pd.DataFrame(rows, columns=COLUMNS), digits=None)

    # The bounds on the tern paper's values need its reference fronts.
    references = [
        Reference(cell.build_problem().pareto_front(cell.reference_points), [cell])
        for cell in cells_of(config, "tern")
    ]
    write_references(layout.references("tern"), references)
    return layout

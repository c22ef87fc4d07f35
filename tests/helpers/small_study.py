"""A study that is run and scored in this process, without Snakemake."""

from swarmfront.experiment.config import load_config
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.plan import cells_of
from swarmfront.experiment.runs import run_batch
from swarmfront.experiment.scoring import score_study


def config_of(blocks, **keys):
    return load_config({"name": "small", "studies": {"s": {"blocks": blocks}}, **keys})


def build(config):
    """Write the scores of the study `s` below the working folder, and return their layout."""
    layout = Layout.named(config.name)
    cells = cells_of(config, "s")

    run_batch(layout, cells)
    score_study(layout, "s", cells, layout.scores("s"), layout.references("s"), layout.timings("s"))
    return layout

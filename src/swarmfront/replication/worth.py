"""What each change of a recipe is worth, beside what it would be worth by chance."""

from functools import cache

import pandas as pd

from swarmfront.experiment.recipes import RECIPE, WITHOUT, Protocol
from swarmfront.replication.agreement import chance_count, close_count, order_share
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.papers import papers
from swarmfront.replication.published import distinct_means
from swarmfront.replication.reconstruction import Reconstructed, reconstructed


@cache
def worth_of_changes(evidence: Evidence) -> pd.DataFrame:
    """Each recipe, whole and without each change, on the means that both were run on."""
    views = (reconstructed(evidence, paper) for paper in papers())
    return pd.DataFrame(
        _row(view, protocol)
        for view in views
        for protocol in view.recipes.protocols()
        if protocol.kind in (RECIPE, WITHOUT)
    )


def _row(view: Reconstructed, protocol: Protocol) -> dict[str, object]:
    paper, recipes = view.printed.name, view.recipes
    whole = Protocol(RECIPE, protocol.recipe, "", tuple(recipes.recipes[protocol.recipe]))
    means = [p for p in distinct_means(paper) if len(view.sample(p, protocol).values)]
    fitted = [printed for printed in means if view.is_fitted(printed)]
    now, before = ({p: view.mean(p, chosen) for p in means} for chosen in (protocol, whole))
    fitted_now, fitted_before = (
        close_count({p: side[p] for p in fitted}) for side in (now, before)
    )
    return {
        "paper": paper,
        "recipe": protocol.recipe,
        "without": protocol.subject,
        "change": recipes.changes[protocol.subject].title if protocol.subject else "",
        "means": len(means),
        "close": close_count(now),
        "fitted": len(fitted),
        "fitted_close": fitted_now,
        "worth_fitted": fitted_before - fitted_now,
        "worth_held_out": close_count(before) - close_count(now) - (fitted_before - fitted_now),
        "chance": chance_count(now),
        "fitted_chance": chance_count(now, fitted),
        "worth_by_chance": round(chance_count(before) - chance_count(now), 9),
        "order": order_share(now),
    }

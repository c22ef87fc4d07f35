"""Which algorithm to use, from a study's families of problems. docs/audit.md states the rule."""

from collections.abc import Iterator
from functools import cache

import numpy as np
import pandas as pd
from scipy import stats

from swarmfront.engine.registry import display
from swarmfront.experiment.cell import Cell
from swarmfront.experiment.statistics import holm
from swarmfront.replication.evidence import Study
from swarmfront.replication.failures import failures_of
from swarmfront.replication.wording import listed

RECOMMENDED = 3
FEW = 3  # objectives, at most
BASELINE, FLOOR = "nsga2", "random"
WORST_SHORTFALL = 2.0  # for paired tests: one range outside the box, or nothing feasible
CASE = ["family", "problem", "n_obj", "budget"]


def competitor(study: Study, cell: Cell) -> str:
    """Its algorithm, with what its variant says beyond the block's."""
    prefixes = [block.variant for block in study.config.studies[study.name].blocks.values()]
    variant = min((cell.variant.removeprefix(prefix).strip() for prefix in prefixes), key=len)
    return f"{cell.algorithm} ({variant})" if variant else cell.algorithm


@cache
def medians(study: Study) -> pd.DataFrame:
    """Median shortfalls: a row for each problem and budget, a column for each algorithm."""
    rows = []
    for cell in study.family_cells:
        case = cell.family, *cell.key[:2], cell.budget
        median = np.median(study.loss(cell.key[:2], cell.key[2:], "shortfall"))
        rows.append((*case, competitor(study, cell), median))
    frame = pd.DataFrame(rows, columns=[*CASE, "algorithm", "median"])
    table = frame.pivot_table("median", CASE, "algorithm", "min", sort=False, dropna=True)
    return table.dropna(axis=1)  # only those that met every problem can be ranked


def ranks_by(study: Study, *keys: str) -> pd.DataFrame:
    """Mean ranks within each family, and then over the families, so that each counts once."""
    ranks = medians(study).rank(axis=1)
    counts = ranks.index.get_level_values("n_obj")
    ranks = ranks.set_index(
        pd.Index(np.where(counts > FEW, "many", "few"), name="objectives"), append=True
    )
    within = ranks.groupby(list(dict.fromkeys([*keys, "family"])), sort=False).mean()
    return within.groupby(list(keys), sort=False).mean() if keys else within.mean().to_frame().T


def situations(study: Study) -> pd.DataFrame:
    return ranks_by(study, "objectives", "budget").sort_index()


def situation_name(objectives: str, budget: int) -> str:
    count = f"up to {FEW}" if objectives == "few" else f"{FEW + 1} or more"
    return f"{count} objectives, {budget:,} evaluations"


def _leads(study: Study) -> Iterator[tuple[str, str]]:
    for key, ranks in situations(study).iterrows():
        yield str(ranks.idxmin()), situation_name(*key)
    for (family, budget), ranks in ranks_by(study, "family", "budget").iterrows():
        yield str(ranks.idxmin()), f"{family}, {budget:,} evaluations"


def signed_rank(lead: np.ndarray) -> tuple[float, float]:
    """Wilcoxon's two-sided p, and the rank-biserial correlation: 1 if every lead is positive."""
    lead = lead[lead != 0]
    if not len(lead):
        return 1.0, 0.0
    ranks = stats.rankdata(np.abs(lead))
    return float(stats.wilcoxon(lead).pvalue), float((np.sign(lead) * ranks).sum() / ranks.sum())


@cache
def paired(study: Study) -> pd.DataFrame:
    """Each algorithm against the baseline and the floor, across the problems of one budget."""
    parts, table = [], medians(study).clip(upper=WORST_SHORTFALL)
    for budget, part in table.groupby("budget"):
        for other in [name for name in (BASELINE, FLOOR) if name in table] or table.columns[:1]:
            rows = []
            for name in table.columns.drop(other):
                lead = (part[other] - part[name]).to_numpy()
                counts = len(lead), int((lead > 0).sum()), int((lead < 0).sum())
                rows.append((name, other, budget, *counts, *signed_rank(lead)))
            names = [
                "algorithm",
                "against",
                "budget",
                "problems",
                "ahead",
                "behind",
                "p",
                "effect_size",
            ]
            frame = pd.DataFrame(rows, columns=names)
            parts.append(frame.assign(significant=holm(frame.p.tolist())))
    return pd.concat(parts, ignore_index=True)


def validation(study: Study) -> pd.DataFrame:
    """How well the other families' mean ranks predict each one's."""
    ranks, rows = ranks_by(study, "family"), []
    for family, own in ranks.iterrows():
        if len(ranks) == 1:
            break
        predicted = ranks.drop(family).mean()
        picks = own[predicted.nsmallest(RECOMMENDED).index].min()
        rho = stats.spearmanr(own, predicted).statistic
        rows.append((family, rho, own.idxmin(), int((own < picks).sum()) + 1))
    return pd.DataFrame(rows, columns=["left_out", "spearman", "best_there", "place_of_best_pick"])


def label(place: int, leads: bool, is_sound: bool) -> str:
    """Sound is ahead of random search at every budget, and of the field's average."""
    if place < RECOMMENDED:
        return "recommended"
    if leads:
        return "situational"
    return "second choice" if is_sound else "avoid"


def _strengths(study: Study, name: str) -> str:
    """The families in which it is ahead of the baseline, with their budgets."""
    ranks = ranks_by(study, "family", "budget")
    if BASELINE not in ranks or name == BASELINE:
        return ""
    ahead = ranks.index[ranks[name] < ranks[BASELINE]]
    if not len(ahead):
        return "It is behind NSGA-II in every family, at every budget."
    if len(ahead) == len(ranks):
        return "It is ahead of NSGA-II in every family, at every budget."
    cases = []
    for family in ahead.unique("family"):
        budgets = sorted(budget for other, budget in ahead if other == family)
        is_always = len(budgets) == len(ranks.loc[family])
        cases.append(f"{family} ({'any' if is_always else _in_words(budgets)})")
    return f"It is ahead of NSGA-II in these families and budgets: {', '.join(cases)}."


def _in_words(budgets: list[int]) -> str:
    return listed(f"{budget:,}" for budget in sorted(budgets))


@cache
def advice(study: Study) -> pd.DataFrame:
    overall, families = (
        ranks_by(study).iloc[0].sort_values(kind="stable"),
        ranks_by(study, "family"),
    )
    tests, leads, rows = paired(study).query("against == @FLOOR"), list(_leads(study)), []
    for place, (name, rank) in enumerate(overall.items()):
        own = tests[tests.algorithm == name]
        weak = own.budget[~(own.significant & (own.effect_size > 0))].tolist()
        cases = [case for leader, case in leads if leader == name]
        is_sound = not weak and rank < overall.mean()
        verdict = "baseline" if name == FLOOR else label(place, bool(cases), is_sound)
        sentences = [
            f"{verdict.capitalize()}: mean rank {rank:.1f} of {len(overall)}.",
            _strengths(study, name),
        ]
        if name != FLOOR:
            sentences += failures_of(study, name, BASELINE)
        if weak:
            budgets = f"{_in_words(weak)} evaluations"
            sentences.append(f"It is not significantly ahead of random search at {budgets}.")
        text = " ".join(filter(None, sentences))
        by_family = {f"rank_{family}": value for family, value in families[name].items()}
        head = {"algorithm": name, "advice": verdict, "mean_rank": rank}
        rows.append(head | by_family | {"first_in": "; ".join(cases), "when_to_use": text})
    return pd.DataFrame(rows)


def shown_name(name: str) -> str:
    algorithm, bracket, variant = name.partition(" (")
    return display(algorithm) + bracket + variant

"""What moving the optimum, or switching off a mechanism, does to each algorithm."""

from functools import cache

import numpy as np
import pandas as pd

from swarmfront.experiment.plan import ablated
from swarmfront.experiment.statistics import compare, outcomes
from swarmfront.replication.evidence import Instance, Method, Study
from swarmfront.replication.ranking import field_of, mean_ranks, transforms_of
from swarmfront.support.jit import Floats

SYMMETRIES = ("translated", "mirrored")
COLUMNS = [
    "algorithm",
    "variant",
    "transform",
    "problem",
    "n_obj",
    "ratio",
    "effect_size",
    "change",
]
CHANGES = {-1: "worse", 0: "none", 1: "better"}


def _family(
    method: Method, transform: str, pairs: dict[Instance, tuple[Floats, Floats]]
) -> list[tuple]:
    """Changed against unchanged runs, as one Holm family over the problems."""
    pairs = {instance: pair for instance, pair in pairs.items() if all(map(len, pair))}
    rows = []
    for (instance, (changed, base)), outcome in zip(pairs.items(), outcomes(list(pairs.values()))):
        now, before = (np.clip(np.median(runs), 1e-12, 1e12) for runs in (changed, base))
        rows.append(
            (
                *method,
                transform,
                *instance,
                now / before,
                compare(base, changed)[1],
                CHANGES[outcome],
            )
        )
    return rows


def _moved(instance: Instance, transform: str) -> Instance:
    return instance if transform == "plain" else (f"{instance[0]}-{transform}", instance[1])


@cache
def changes(study: Study) -> pd.DataFrame:
    rows = []
    for method in field_of(study):
        for transform in (name for name in transforms_of(study) if name != "plain"):
            pairs = {
                i: (
                    study.loss(_moved(i, transform), method, "igd_plus"),
                    study.loss(i, method, "igd_plus"),
                )
                for i in study.instances()
            }
            rows += _family(method, transform, pairs)
    frame = pd.DataFrame(rows, columns=COLUMNS)
    # IMOP raises its variables to the power 0.05, so part of its front needs values far below
    # 1e-15. Doubles near 10 cannot hold those, and so translating it is no symmetry in practice.
    rounded = frame.problem.str.fullmatch(r"imop\d") & (frame["transform"] == "translated")
    return frame.assign(exact_symmetry=frame["transform"].isin(SYMMETRIES) & ~rounded)


def moved_instances(study: Study) -> list[Instance]:
    """Those that were also run transformed, which a user's own problem never is."""
    moved = set(zip(changes(study).problem, changes(study).n_obj))
    return [instance for instance in study.instances() if instance in moved]


def by_transform(frame: pd.DataFrame) -> pd.DataFrame:
    counted = frame.assign(worse=frame.change == "worse", better=frame.change == "better")
    return counted.groupby(["algorithm", "variant", "transform"], sort=False, as_index=False).agg(
        ratio=("ratio", lambda ratios: np.exp(np.log(ratios).mean())),
        effect_size=("effect_size", "mean"),
        worse=("worse", "sum"),
        better=("better", "sum"),
        problems=("ratio", "size"),
    )


def ablation_effects(study: Study) -> pd.DataFrame:
    rows = []
    for method in ablated(list(study.cells.values())):
        for transform in transforms_of(study):
            pairs = {
                i: (
                    study.loss(i, method, "igd_plus"),
                    study.loss(i, (method[0], ""), "igd_plus"),
                )
                for i in study.instances(transform=transform)
            }
            rows += _family(method, transform, pairs)
    return by_transform(pd.DataFrame(rows, columns=COLUMNS))


def when_to_use(behind_plain: bool, behind_moved: bool, biased: bool) -> str:
    if behind_moved:
        if biased and not behind_plain:
            return "Only if the optimum lies where the benchmarks put it"
        return "Prefer another: significantly behind the best"
    if behind_plain:
        return "A second choice: significantly behind the best on the plain benchmarks"
    if biased:
        return "Competitive, but sensitive to how the variables are coded"
    return "A sound choice"


def advised(study: Study) -> pd.DataFrame:
    """By rank plain and on the last transform, the least kind, and by bias under the symmetries."""
    methods, frame = field_of(study), changes(study)
    moved = [name for name in transforms_of(study) if name != "plain"][-1]
    (plain, _, plain_gap), (ranks, _, gap) = mean_ranks(study, "plain"), mean_ranks(study, moved)
    problems, rows = len(moved_instances(study)), []
    for e in np.argsort(ranks, kind="stable"):
        own = frame[(frame.algorithm == methods[e][0]) & (frame.variant == methods[e][1])]
        hurt = len(own[own.exact_symmetry & (own.change == "worse")].groupby(["problem", "n_obj"]))
        behind = plain[e] - plain.min() > plain_gap, ranks[e] - ranks.min() > gap
        if methods[e][0] == "random":
            use = "A baseline only"
        elif np.isnan(gap):
            use = "No advice: too few algorithms or problems for Friedman's test"
        else:
            use = when_to_use(*behind, hurt > 0)
        facts = f"mean rank {plain[e]:.1f} of {len(methods)} plain and {ranks[e]:.1f} {moved}"
        if set(SYMMETRIES) & set(transforms_of(study)):
            facts += f"; an exact symmetry hurts it on {hurt} of {problems} problems"
        rows.append((*methods[e], plain[e], ranks[e], hurt, f"{use} ({facts})."))
    return pd.DataFrame(
        rows, columns=["algorithm", "variant", "plain_rank", "moved_rank", "hurt", "advice"]
    )

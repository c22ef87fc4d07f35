"""How an algorithm fails, in words, from a study's problems outside the families."""

from swarmfront.replication.evidence import Study
from swarmfront.replication.ranking import field_of, transforms_of
from swarmfront.replication.robustness import by_transform, changes
from swarmfront.replication.wording import number

MARKED = 1.5  # times the cost to the baseline
CAUSES = {
    "translated": "It pulls to the origin: translating the box",
    "mirrored": "It pulls to a bound: mirroring the box",
    "shifted": "It leans on optima at the centre or a bound: moving them",
}


def failures_of(study: Study, algorithm: str, baseline: str) -> list[str]:
    if any(cell.family for cell in study.cells.values()) or (algorithm, "") not in field_of(study):
        return []
    found = _collapse(study, algorithm), _pull(study, algorithm, baseline)
    return [sentence for sentence in found if sentence]


def _collapse(study: Study, algorithm: str) -> str:
    sizes = {i: study.values(i, (algorithm, ""), "size") for i in study.instances()}
    counts = {i: int((runs == 1).sum()) for i, runs in sizes.items() if (runs == 1).any()}
    if not counts:
        return ""
    worst = max(counts, key=lambda instance: counts[instance])
    where = f"{counts[worst]} of {len(sizes[worst])} runs on {study.label(worst)}"
    if len(counts) > 1:
        where += f", and some on {len(counts) - 1} more of {len(sizes)} benchmarks"
    return f"It collapses to one point in {where}."


def _pull(study: Study, algorithm: str, baseline: str) -> str:
    if len(transforms_of(study)) < 2 or (baseline, "") not in field_of(study):
        return ""
    frame = changes(study)
    frame = by_transform(frame[frame.exact_symmetry | (frame["transform"] == "shifted")])
    costs = frame[frame.variant == ""].set_index(["algorithm", "transform"]).ratio
    excess = costs[algorithm] / costs[baseline]
    if excess.max() < MARKED:
        return ""
    worst = excess.idxmax()
    own, usual = (number(costs[name, worst], 2) for name in (algorithm, baseline))
    return f"{CAUSES[worst]} multiplies its IGD+ by {own} (NSGA-II's by {usual})."

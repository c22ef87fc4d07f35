"""The paper's sentences about results. Each is written from the tables, so none can go stale."""

from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.replication.causes import UNEXPLAINED
from swarmfront.replication.claims import CLAIM_VERDICTS
from swarmfront.replication.evidence import Evidence, published_means
from swarmfront.replication.papers import Paper, papers
from swarmfront.replication.published import INDICATOR_NAMES
from swarmfront.replication.standing import wins
from swarmfront.replication.verdicts import VERDICTS
from swarmfront.replication.wording import number, problem_name


def listed(parts: Iterable[str]) -> str:
    *most, last = list(parts) or ["none"]
    return f"{', '.join(most)} and {last}" if most else last


def _tally(verdicts: pd.Series, order: tuple[str, ...]) -> str:
    counts = verdicts.value_counts()
    forms = {  # for one, and for several
        "holds": ("holds", "hold"),
        "holds in part": ("holds in part", "hold in part"),
        "fails": ("fails", "fail"),
        "not testable": ("is not testable", "are not testable"),
    }
    found = {verdict: int(counts[verdict]) for verdict in order if verdict in counts}
    return listed(f"{n:,} {forms.get(v, (v, v))[n > 1]}" for v, n in found.items())


def abstract(evidence: Evidence) -> list[str]:
    values, claims = (evidence.results.table(name) for name in ("verdicts", "claims"))
    runs = sum(
        len(cell.seeds) for study in evidence.studies.values() for cell in study.cells.values()
    )
    return [
        f"We re-implemented them and their rivals from the texts, and made {runs:,} runs with "
        "pinned seeds.",
        f"The verdicts on the {len(values):,} published values are: "
        f"{_tally(values.verdict, VERDICTS)}.",
        f"Of {len(claims)} claims, {_tally(claims.verdict, CLAIM_VERDICTS)}.",
        *list(audit(evidence))[:2],
    ]


def of_paper(evidence: Evidence, paper: Paper) -> list[str]:
    """Paragraphs: the verdicts, the proposed algorithm, and the causes of surprises."""
    values, claims, causes = (
        frame[frame.paper == paper.key]
        for frame in map(evidence.results.table, ("verdicts", "claims", "causes"))
    )
    verdicts = (
        f"The verdicts on its {len(values)} values are: {_tally(values.verdict, VERDICTS)}. "
        f"Of its {len(claims)} claims, {_tally(claims.verdict, CLAIM_VERDICTS)}."
    )
    paragraphs = [verdicts, " ".join(_proposed(evidence, paper, values)), " ".join(_causes(causes))]
    if paper.budget:
        paragraphs.append(_budget(evidence, paper))
    if paper.key == "sparrow":
        paragraphs.append(" ".join(_microgrid(evidence)))
    return paragraphs


def _proposed(evidence: Evidence, paper: Paper, values: pd.DataFrame) -> Iterator[str]:
    study, name, means = evidence[paper.key], display(paper.proposed), headline(paper, values)
    own = means[means.algorithm == paper.proposed]
    indicator = INDICATOR_NAMES[next(iter(paper.forms))]
    yield f"{name}'s {len(own)} means of {indicator} are: {_tally(own.verdict, VERDICTS)}."
    yield (
        f"It has the least mean on {wins(paper, means, 'value')} of these instances in the paper, "
        f"and on {wins(paper, means, 'ours')} in our runs."
    )
    samples = {
        row.instance: study.sample(row)
        for row in published_means(paper.key)
        if row.algorithm == paper.proposed
    }
    collapses = [
        f"{study.label(i)} ({s.collapsed} of {len(s.values)})"
        for i, s in samples.items()
        if s.collapsed
    ]
    if collapses:
        yield (
            f"Runs ended on a single point on {listed(collapses)}; such a point can lie on the "
            "front, and so score a perfect GD."
        )


def _causes(causes: pd.DataFrame) -> Iterator[str]:
    surprises = {"better": "beats", "worse": "falls short of", "unattainable": "falls short of"}
    named = causes.assign(surprise=causes.verdict.map(surprises))
    for (algorithm, surprise), cells in named.groupby(["algorithm", "surprise"], sort=False):
        counts = cells.cause.value_counts()
        found = [f"“{cause}” in {count}" for cause, count in counts.items() if cause != UNEXPLAINED]
        text = f"{display(algorithm)} {surprise} {len(cells)} of its published means; "
        if not found:
            yield text + "this is unexplained."
        else:
            left = int(counts.get(UNEXPLAINED, 0))
            others = "other stays" if left == 1 else f"other {left} stay"
            rest = f", and the {others} unexplained" if left else ""
            yield text + f"we come close with the reading {listed(found)}{rest}."


def _budget(evidence: Evidence, paper: Paper) -> str:
    cells = evidence.results.table(f"{paper.key}-literal")
    parts = []
    for rival, own in cells[cells.algorithm != paper.proposed].groupby("algorithm", sort=False):
        near, far = np.median(own.configured_factor), np.median(own.literal_factor)
        nearer = int((own.literal_factor < own.configured_factor).sum())
        parts.append(
            f"{display(rival)}'s column is a median factor of {number(near)} from our runs "
            "under the first reading and "
            f"{number(far)} under the second, which is the nearer in {nearer} of {len(own)} cells"
        )
    return (
        f"We read “{paper.budget}” as evaluations, and ran a sample of seeds with it read as "
        f"generations. {'; '.join(parts)}."
    )


def _microgrid(evidence: Evidence) -> Iterator[str]:
    gaps = evidence.results.table("sparrow-gaps").pivot(
        index="algorithm", columns="indicator", values="ours"
    )
    ranked = gaps.sort_values("hv", ascending=False)
    order = listed(f"{display(name)} ({row.gap_rmb:.0f} RMB)" for name, row in ranked.iterrows())
    yield (
        "The paper says that the microgrid has no known front; we computed one for a substitute "
        "day."
    )
    yield f"By falling mean hypervolume, with the mean gap to that front, the order is {order}."


def audit(evidence: Evidence) -> Iterator[str]:
    advice, losses, ablations = (
        evidence.results.table(f"audit-{name}") for name in ("advice", "losses", "ablations")
    )

    def best(column: str) -> str:
        return listed(
            f"{display(row['algorithm'])} ({row[column]:.1f})"
            for _, row in advice.nsmallest(3, column).iterrows()
        )

    yield (
        f"In an audit at equal budgets the best mean ranks go to {best('plain_rank')} on the "
        "plain benchmarks, "
        f"and to {best('moved_rank')} once the optima are shifted."
    )
    hurt = advice[advice.hurt > 0].sort_values("hurt", ascending=False)
    victims = (f"{display(row.algorithm)} on {row.hurt}" for row in hurt.itertuples())
    yield (
        f"Of {losses.problems.max()} problems, an exact symmetry significantly hurts "
        f"{listed(victims)}."
    )
    yield (
        f"No symmetry hurts {listed(display(name) for name in advice.algorithm[advice.hurt == 0])}."
    )
    effects = evidence.results.table("audit-effects")
    if len(worst := effects[effects.exact_symmetry].nlargest(1, "ratio")):
        row = worst.iloc[0]
        yield (
            f"The largest such loss is {display(row['algorithm'])}'s on the {row['transform']} "
            f"{problem_name(row['problem'])}: a factor of {number(row['ratio'])}."
        )
    for row in ablations[ablations["transform"] == "plain"].itertuples():
        yield (
            f"With {row.variant}, {display(row.algorithm)} is significantly worse on "
            f"{row.worse} and better on "
            f"{row.better} of its paper's {row.problems} problems."
        )


def summary_rows(evidence: Evidence) -> list[list[str]]:
    """The five papers in five rows, under a header."""
    values, counts = (
        evidence.results.table("verdicts"),
        evidence.results.table("summary").set_index("paper"),
    )
    rows = [
        [
            "Paper",
            "Values reproduced or close",
            "Ours better / worse",
            "Unattainable",
            "Claims: hold / in part / fail",
            "Wins: published → ours",
        ]
    ]
    for key, paper in papers().items():
        own, means = counts.loc[key], headline(paper, values)
        comparable = own[list(VERDICTS[:-1])].sum()
        instances = (means.algorithm == paper.proposed).sum()
        rows.append(
            [
                f"{paper.title} (`{paper.proposed}`)",
                f"{own['reproduced'] + own['close']} of {comparable}",
                f"{own['better']} / {own['worse']}",
                str(own["unattainable"]),
                " / ".join(str(own[verdict]) for verdict in CLAIM_VERDICTS[:3]),
                f"{wins(paper, means, 'value')} → {wins(paper, means, 'ours')} of {instances}",
            ]
        )
    return rows

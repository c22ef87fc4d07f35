"""`verify` on a record as large as the default's, where one family of tests would be blind."""

import numpy as np
import pandas as pd
import pytest
from messages import mentions

from swarmfront.replication import verify
from swarmfront.replication.condensed import condensed

INDICATORS = ["igd_mean", "igd_root", "gd_mean", "spacing", "spread"]


def scores(draws, seeds=10, problems=300):
    levels = [["s"], [f"p{n}" for n in range(problems)], [2], ["a"], [""], INDICATORS, range(seeds)]
    names = ["study", "problem", "n_obj", "algorithm", "variant", "indicator", "seed"]
    frame = pd.MultiIndex.from_product(levels, names=names).to_frame(index=False)
    return frame.assign(value=np.random.default_rng(draws).lognormal(0, 0.4, len(frame)))


def damaged(frame, factor, indicators=INDICATORS):
    hit = (frame.problem == "p7") & frame.indicator.isin(indicators)
    return frame.assign(value=frame.value * np.where(hit, factor, 1))


def against(recorded):
    return lambda new: verify.verify(new, condensed(recorded))


def test_rounding_is_told_from_other_runs():
    outcome, old = against(scores(0)), scores(0)
    assert outcome(pd.concat([old, old.assign(indicator="runtime")])) == (verify.IDENTICAL, [])
    assert outcome(old.assign(value=old.value * (1 + 1e-12)))[0] == verify.ROUNDED
    assert outcome(scores(1))[0] == verify.SAME
    assert outcome(old[old.seed > 0])[0] == verify.DIFFERS
    assert outcome(old[old.indicator != "spread"])[0] == verify.DIFFERS


@pytest.mark.parametrize("seeds", [2, 3, 10])
@pytest.mark.parametrize("indicators", [INDICATORS, ["igd_root"]])
def test_tenfold_damage_fails_beside_other_last_digits(seeds, indicators):
    old = scores(0, seeds)
    new = damaged(old.assign(value=old.value * (1 + 1e-12)), 10, indicators)
    found, lines = against(old)(new)
    assert found == verify.DIFFERS and all(line.startswith("s p7 ") for line in lines)


@pytest.mark.parametrize("factor", [10, 0.1])
def test_tenfold_damage_fails_among_other_draws(factor):
    found, lines = against(scores(0))(damaged(scores(1), factor, ["igd_root"]))
    assert found == verify.DIFFERS and len(lines) == 1 and mentions(lines[0], "p7", "igd_root")


def test_a_small_shift_of_every_cell_fails():
    new = scores(1)
    found, lines = against(scores(0))(new.assign(value=1.1 * new.value))
    assert found == verify.DIFFERS and any(mentions(line, "igd_root", 300) for line in lines)


def test_a_record_with_fewer_indicators_is_read():
    older = condensed(scores(0, problems=9)).drop(columns="igd_root")
    assert verify.verify(scores(0, problems=9), older)[0] == verify.IDENTICAL
    assert verify.verify(damaged(scores(1, problems=9), 10), older)[0] == verify.DIFFERS

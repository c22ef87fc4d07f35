"""Slow, obvious versions of the kernels, and a way to replay a kernel's random draws."""

from pathlib import Path

import numba
import numpy as np
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from swarmfront.operators import draws

ROOT = Path(__file__).parents[2]


@st.composite
def populations(draw, most=80):
    """Few distinct values, so that ties and duplicates are common."""
    n, n_obj = draw(st.integers(1, most)), draw(st.integers(2, 5))
    rng = np.random.default_rng(draw(st.integers(0, 10**6)))
    F = rng.integers(-2, draw(st.sampled_from([0, 3, 1000])), (n, n_obj)).astype(float)
    violations = st.sampled_from([0.0, 0.0, 0.0, 1.0, 2.0, np.inf])
    return F, draw(arrays(float, n, elements=violations, fill=st.just(0.0)))


def dominates(f, cv, g, cw):
    return cv < cw if cv or cw else bool((f <= g).all() and (f < g).any())


def ranks(F, CV):
    rank, left = np.zeros(len(F), int), set(range(len(F)))
    while left:
        left = {i for i in left if any(dominates(F[j], CV[j], F[i], CV[i]) for j in left)}
        rank[list(left)] += 1
    return rank


def room(F, k):
    """Crowding distance (k = 0) or the 2k entropy, of one front."""
    total = np.zeros(len(F))
    for f in F.T:
        order = np.argsort(f, kind="stable")
        s = f[order]
        if len(F) > 1 and s[0] == s[-1]:
            continue
        total[order[[0, -1]]] = np.inf
        for p in range(1, len(F) - 1):
            if not k:
                total[order[p]] += (s[p + 1] - s[p - 1]) / (s[-1] - s[0])
            for step in range(1, k + 1):
                parts = np.diff(s[[max(p - step, 0), p, min(p + step, len(F) - 1)]])
                if parts.all():
                    total[order[p]] -= parts @ np.log(parts / parts.sum()) / k
    return total


@numba.njit
def _normal(stream):
    return draws.normal(stream)


class Replay:
    """The draws that a kernel makes from `draws.new_stream(seed)`, by way of NumPy's SFC64."""

    def __init__(self, seed):
        self.bits = np.random.SFC64(seed)

    def word(self):
        return int(self.bits.random_raw())

    def uniform(self, low=0.0, high=1.0):
        return low + (high - low) * np.random.Generator(self.bits).random()

    def below(self, n):
        return int(self.uniform() * n)

    def sign(self):
        return 2 * (self.word() & 1) - 1

    def through(self, kernel, *arguments):
        state = self.bits.state
        result = kernel(state["state"]["state"], *arguments)
        self.bits.state = state
        return result

    def normal(self):
        return self.through(_normal)

    def levy(self):
        return 0.01 * 0.696575 * self.normal() / abs(self.normal()) ** (1 / 1.5)

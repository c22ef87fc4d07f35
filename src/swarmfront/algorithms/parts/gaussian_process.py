"""Gaussian-process regression: Rasmussen and Williams, MIT Press, 2006.

The kernel is Matérn's with ν = 5/2 (Eq. 4.17) and a length for each variable. The lengths and the
noise climb the likelihood by Rprop (Blum and Riedmiller, ESANN 2013), a few steps for each batch.
"""

import numpy as np
from scipy.linalg import lapack

from swarmfront.operators.elementary import exp
from swarmfront.support.jit import Floats, kernel, part

# All of logarithms. The noise is a share of the signal's variance.
LENGTHS, NOISES, FIRST_NOISE = (-5.0, 4.0), (-16.0, 0.0), -8.0
PRIOR_VARIANCE = 2.0  # of a length about the usual one
FIRST_STEP, STEPS = 0.2, (0.03, 0.6)
JITTER = 1e-8


@part
def _distances(A: Floats, columns: Floats) -> Floats:
    """Flat, from each row of A to each column."""
    n_var, n = columns.shape
    squares = np.zeros((len(A), n))
    for i in range(len(A)):
        for j in range(n_var):
            a = A[i, j]
            for p in range(n):
                squares[i, p] += (a - columns[j, p]) ** 2
    distances = squares.reshape(squares.size)
    for p in range(len(distances)):
        distances[p] = min(np.sqrt(distances[p]), 60.0)
    return distances


@kernel
def matern(A: Floats, columns: Floats) -> tuple[Floats, Floats]:
    """k(r) and −k′(r)/r, for points in units of length/√5."""
    r = _distances(A, columns)
    k, slope = np.empty(len(r)), np.empty(len(r))
    for p in range(len(r)):
        decay = exp(-r[p])
        k[p] = (1 + r[p] + r[p] * r[p] * (1 / 3)) * decay
        slope[p] = (1 + r[p]) * decay * (1 / 3)
    shape = len(A), columns.shape[1]
    return k.reshape(shape), slope.reshape(shape)


class GaussianProcess:
    def __init__(self, X: Floats, y: Floats, logs: Floats) -> None:
        """`logs` are of the lengths, and last of the noise."""
        self._mean, self.deviation = y.mean(), y.std() or 1.0
        self._centre, self._units = X.mean(axis=0), np.sqrt(5) * np.exp(-logs[:-1])
        self._y, self._noise = (y - self._mean) / self.deviation, np.exp(logs[-1])
        self._points = (X - self._centre) * self._units
        self._columns = np.ascontiguousarray(self._points.T)
        K, self._slopes = matern(self._points, self._columns)
        np.fill_diagonal(K, 1 + self._noise + JITTER)
        self._factor = lapack.dpotrf(K.T, lower=True, overwrite_a=True)[0]  # Algorithm 2.1
        self._weights = lapack.dpotrs(self._factor, self._y, lower=True)[0]

    def predict(self, X: Floats) -> Floats:
        k = matern((X - self._centre) * self._units, self._columns)[0]
        return self._mean + self.deviation * (k @ self._weights)  # Eq. 2.25

    def gradient(self) -> Floats:
        """Of the log likelihood by `logs` (Eq. 5.9), with the signal's variance at its best."""
        weights, Z = self._weights, self._points
        variance = max(self._y @ weights / len(weights), 1e-12)
        inverse_factor = lapack.dtrtri(self._factor, lower=True)[0]
        W = np.outer(weights, weights / variance) - inverse_factor.T @ inverse_factor
        by_noise = 0.5 * self._noise * np.trace(W)
        W *= self._slopes
        return np.append(W.sum(axis=1) @ Z**2 - (Z * (W @ Z)).sum(axis=0), by_noise)


def _usual_length(n_var: int) -> float:
    return np.log(0.5 * np.sqrt(n_var))


def untrained(n_var: int) -> Floats:
    """Three rows: the logarithms, Rprop's steps, and the signs of its last gradient."""
    logs = np.append(np.full(n_var, _usual_length(n_var)), FIRST_NOISE)
    return np.array([logs, np.full(n_var + 1, FIRST_STEP), np.zeros(n_var + 1)])


def trained(X: Floats, y: Floats, training: Floats, rounds: int) -> GaussianProcess:
    """`training` goes on in place. Its last step serves the next call."""
    logs, steps, signs = training
    for _ in range(rounds):
        model = GaussianProcess(X, y, logs)
        gradient = model.gradient()
        gradient[:-1] -= (logs[:-1] - _usual_length(X.shape[1])) / PRIOR_VARIANCE
        agreement = np.sign(gradient) * signs
        steps[agreement > 0] *= 1.2
        steps[agreement < 0] *= 0.5
        steps[:] = steps.clip(*STEPS)
        logs += np.sign(gradient) * steps
        logs[:-1], logs[-1] = logs[:-1].clip(*LENGTHS), logs[-1].clip(*NOISES)
        signs[:] = np.where(agreement < 0, 0, np.sign(gradient))
    return model

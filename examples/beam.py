"""An algorithm and a problem of one's own. study.yaml compares them with the built-in ones."""

import numpy as np

import swarmfront as sf


class DifferentialEvolution(sf.Algorithm):
    """DE/rand/1/bin, with NSGA-II's survival."""

    scale: float = 0.5  # an annotated attribute with a default is an option
    crossover: float = 0.2

    def step(self, t: int):  # noqa: ANN201
        X = self.population.X
        a, b, c = (X[self.rng.permutation(len(X))] for _ in range(3))
        crossed = self.rng.random(X.shape) < self.crossover
        trials = np.where(crossed, a + self.scale * (b - c), X)
        evaluated = yield np.clip(trials, self.xl, self.xu)
        self.population = (self.population + evaluated).best(self.pop_size)


LOAD, LENGTH, MODULUS, DENSITY, STRENGTH = 1e3, 1.0, 200e9, 7850, 150e6  # a steel cantilever, in SI


def mass_and_stiffness(X: np.ndarray) -> np.ndarray:
    width, height = X.T
    stiffness = MODULUS * width * height**3 / (4 * LENGTH**3)
    return np.column_stack([DENSITY * LENGTH * width * height, stiffness])


def overstress(X: np.ndarray) -> np.ndarray:
    width, height = X.T
    return 6 * LOAD * LENGTH / (width * height**2) / STRENGTH - 1


cantilever = sf.Problem(
    mass_and_stiffness,
    xl=[0.01, 0.01],
    xu=[0.1, 0.1],
    constraints=overstress,
    maximize=[False, True],
    vectorized=True,
)

"""Optuna's TPE (Akiba et al., 2019; Ozaki et al., 2022), with all its defaults."""

import optuna
from entrant import WORST_VIOLATION, Entrant

from swarmfront.engine.base import Step
from swarmfront.operators.population import Population

optuna.logging.set_verbosity(optuna.logging.ERROR)


class TPE(Entrant):
    """It has no population: `pop_size` is its number of random trials, by default 10."""

    def start(self, population: Population) -> None:
        self.space = {
            f"x{j}": optuna.distributions.FloatDistribution(low, high)
            for j, (low, high) in enumerate(zip(self.xl, self.xu))
        }
        sampler = optuna.samplers.TPESampler(seed=self.own_seed())
        directions = ["minimize"] * population.F.shape[1]
        self.study = optuna.create_study(directions=directions, sampler=sampler)
        for i, x in enumerate(population.X):
            self.study.enqueue_trial(dict(zip(self.space, x)))
            self._tell(self.study.ask(self.space), population, i)

    def step(self, t: int) -> Step:
        for _ in range(self.pop_size):
            trial = self.study.ask(self.space)
            self._tell(trial, (yield [[trial.params[name] for name in self.space]]), 0)

    def _tell(self, trial: optuna.Trial, told: Population, row: int) -> None:
        trial.set_constraint("violation", min(told.CV[row], WORST_VIOLATION))
        self.study.tell(trial, told.F[row].tolist())

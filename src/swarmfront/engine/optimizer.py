"""`Optimizer`: a run whose points the caller evaluates."""

from os import PathLike
from typing import Any

from swarmfront.engine.base import Algorithm
from swarmfront.engine.checkpoint import Checkpoint
from swarmfront.engine.evaluator import Evaluator
from swarmfront.engine.log import Log, resume_from_log
from swarmfront.engine.registry import algorithm_class
from swarmfront.engine.result import Result
from swarmfront.engine.session import Session
from swarmfront.engine.settings import (
    keeps_everything,
    new_search,
    population_for,
    unless_an_option,
)
from swarmfront.problems.foreign import as_problem
from swarmfront.support.jit import Floats, working_time


class Optimizer:
    """A run that the caller drives: `while not run.done: run.tell(f(run.ask()))`.

    The arguments are those of `minimize`. With a `checkpoint`, one process may ask and a later
    one tell.
    """

    def __init__(
        self,
        problem: Any,
        algorithm: str | type[Algorithm] = "nsga2",
        *,
        seed: int | None = None,
        generations: int | None = None,
        evaluations: int | None = None,
        pop_size: int | None = None,
        initial: Any = None,
        snapshots: int = 20,
        checkpoint: str | PathLike | None = None,
        log: str | PathLike | None = None,
        **options: Any,
    ) -> None:
        problem = as_problem(problem)
        kind = algorithm_class(algorithm)
        log = unless_an_option(kind, options, "log", log)
        if pop_size is None:
            pop_size = population_for(kind, problem, log, evaluations, initial)
        search = new_search(
            problem, algorithm, seed, generations, evaluations, pop_size, initial, options
        )
        session = Session(search, snapshots, keeps_everything(kind, problem, log))
        session.keeps_marks = True
        self._session, self._checkpoint = session, None
        self._asked: Floats | None = None
        if checkpoint is not None:
            self._checkpoint = Checkpoint(checkpoint, session, seed, list(options))
        self._evaluator = Evaluator(problem, log=None if log is None else Log(log, problem))
        if self._evaluator.log:
            with self._evaluator.log:
                resume_from_log(session, self._evaluator)
        session.begin()
        if self._checkpoint:
            for batch in self._checkpoint.told:
                if session.request is not None and not self._evaluator.log:  # it has them too
                    session.tell(batch)
            asked, request = self._checkpoint.asked, session.request
            if asked is not None and asked.shape == getattr(request, "shape", None):
                self._asked = asked

    @property
    def done(self) -> bool:
        """Whether the budget is spent."""
        return self._session.request is None

    def ask(self) -> Any:
        """The points to evaluate next: a matrix, or for a `Simulation` a list of keywords.

        Until `tell`, asking again gives the same.
        """
        session, request = self._session, self._session.request
        if request is None:
            raise RuntimeError("the budget is spent: call result()")
        if self._asked is None:
            asked: Any = request
            if self._checkpoint:
                self._checkpoint.save(session.told, asked)
            self._asked = asked.copy()
        return session.problem.as_asked(self._asked)

    def tell(self, F: Any, G: Any = None) -> None:
        """Report the asked points' objectives, or for a `Simulation` their dicts of outputs.

        `G` holds constraint values, feasible if <= 0. The problem's own constraints apply as well.
        After an error the run is as it was before the call.
        """
        session, evaluator, X = self._session, self._evaluator, self._asked
        if X is None:
            raise RuntimeError("tell() must follow ask()")
        outputs = session.problem.as_told(X, F, G)
        started, mark, told = working_time(), session.mark, list(session.told)
        assert mark
        try:
            session.tell(evaluator.batch_of(X.copy(), outputs.values))
            if self.done:
                session.set_mark()
            if evaluator.log:
                with evaluator.log:
                    evaluator.write_log(X, outputs)
            session.cpu_time += working_time() - started
            if self._checkpoint:
                self._checkpoint.save(session.told)
        except BaseException:
            session.rewind(mark, told)
            raise
        self._asked = None

    def result(self) -> Result:
        """The best found up to the last whole generation, or of all that a log holds."""
        session = self._session
        if not session.counts.generations and not (session.archive and session.archive.count):
            raise RuntimeError("there is no result before the first generation has been told")
        return session.result()

    def __getstate__(self) -> bytes:
        import cloudpickle

        return cloudpickle.dumps(vars(self))

    def __setstate__(self, pickled: bytes) -> None:
        import cloudpickle

        vars(self).update(cloudpickle.loads(pickled))
        session = self._session
        if session.mark and not self.done:
            session.rewind(session.mark, session.told)

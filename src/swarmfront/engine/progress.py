"""The progress bar."""

import sys
import time
from typing import Any

from swarmfront.engine.session import Session

FRONT_SECONDS = 0.25  # between two looks at the front


def wants_a_bar() -> bool:
    """On a terminal, and in a notebook."""
    stream = sys.stderr
    return stream is not None and (
        stream.isatty() or type(stream).__module__.startswith("ipykernel")
    )


class Bar:
    def __init__(self, session: Session, asked_for: bool, max_time: float | None) -> None:
        from tqdm import tqdm

        self._session, self._next_look = session, 0.0
        self._failures, self._front = session.counts.failures, 0
        self._end = time.monotonic() + max_time if max_time else None
        self._bar = tqdm(
            total=session.budget,
            initial=session.counts.evaluations,
            bar_format="{l_bar}{bar}| {n_fmt}/{total_fmt} evaluations, {remaining} left{postfix}",
            delay=0 if asked_for else 1,
            leave=asked_for,
            smoothing=0.05,
            miniters=1,
        )

    def __enter__(self) -> "Bar":
        self.update()
        return self

    def __exit__(self, kind: Any, *rest: Any) -> None:
        if kind is None:
            self._next_look = 0.0
            self.update()
        self._bar.close()

    def add(self, evaluations: int, failures: int) -> None:
        """Within a generation."""
        self._failures += failures
        self._show(evaluations)

    def update(self) -> None:
        """Between generations."""
        session = self._session
        if (now := time.monotonic()) >= self._next_look:
            self._front = len(session.front(with_unfinished=True).members)
            self._next_look = now + FRONT_SECONDS
        self._failures, self._bar.total = session.counts.failures, session.budget
        self._show(session.counts.evaluations - self._bar.n)

    def _show(self, more: int) -> None:
        words = f"{self._failures} failures, front of {self._front}"
        if self._end:
            words += f", stops in {self._bar.format_interval(max(0, self._end - time.monotonic()))}"
        self._bar.set_postfix_str(words, refresh=False)
        self._bar.update(more)

"""Settings for all four tiers, which CONTRIBUTING.md describes."""

import os

os.environ.setdefault("MPLBACKEND", "agg")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from hypothesis import settings  # noqa: E402

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

LONGEST = [
    "test_workflow",
    "test_staleness",
    "test_commands_in_docs",
    "test_docs",
    "test_packaging",
    "test_workers",
]


def pytest_collection_modifyitems(items):
    """The long files go first, so that neither worker is left alone with one at the end."""
    places = {name: place for place, name in enumerate(LONGEST)}
    items.sort(key=lambda item: places.get(item.path.stem, len(places)))

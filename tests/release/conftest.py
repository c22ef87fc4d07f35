"""Release tests check what is shipped: the wheel, stored formats, docs, notebooks and article."""

from project import quick_results  # noqa: F401

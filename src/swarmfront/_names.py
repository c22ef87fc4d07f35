"""How algorithms and problems are called in tables and figures."""

import re

ALGORITHM_NAMES = {
    "squirrel": "Squirrel",
    "mostoa": "MOSTOA",
    "mashoa": "MaSHOA",
    "sparrow": "Sparrow",
    "momsa": "MOMSA",
    "nsga2": "NSGA-II",
    "nsga3": "NSGA-III",
    "moead": "MOEA/D",
    "pesa2": "PESA-II",
    "mopso": "MOPSO",
    "mogwo": "MOGWO",
    "mssa": "MSSA",
    "moalo": "MOALO",
    "random": "Random",
}


def display(algorithm: str, variant: str = "") -> str:
    return ALGORITHM_NAMES.get(algorithm, algorithm) + (f" ({variant})" if variant else "")


def problem_name(problem: str, n_obj: int | None = None) -> str:
    name = re.sub(r"^(zdt|dtlz|imop)(?=\d(-|$))", lambda match: match[1].upper(), problem)
    return name if n_obj is None else f"{name}, M={n_obj}"

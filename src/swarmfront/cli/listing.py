"""`swarmfront list`"""

import textwrap
from argparse import Namespace

from swarmfront.engine.options import declared_options
from swarmfront.engine.registry import ALGORITHMS, algorithm_class
from swarmfront.indicators.definitions import STANDARD_NAMES, indicator_named
from swarmfront.problems import BIOBJ, PROBLEMS, get_problem
from swarmfront.problems.transforms import TRANSFORMS


def main(arguments: Namespace) -> None:
    print("Algorithms, with their options and defaults")
    for name in ALGORITHMS:
        algorithm = algorithm_class(name)
        print(f"  {name:10}{algorithm.__doc__}")
        options = " ".join(
            f"{key}={getattr(algorithm, key)}" for key in declared_options(algorithm)
        )
        for line in textwrap.wrap(options, 86):
            print(" " * 14 + line)
    print("\nProblems")
    for problem in (get_problem(name) for name in PROBLEMS if name not in BIOBJ):
        scalable = " or any other number" if problem.name.startswith("dtlz") else ""
        print(f"  {problem.name:10}{problem.n_var} variables, {problem.n_obj} objectives{scalable}")
    print(f"  {BIOBJ[0]} to {BIOBJ[-1]}: COCO's bbob-biobj, 10 variables or another of its sizes")
    print(f"\nTransforms\n  {', '.join(TRANSFORMS)}\n\nIndicators")
    for indicator in map(indicator_named, STANDARD_NAMES):
        print(f"  {indicator.name:20}{indicator.label}")
        print(f"  {'':20}{indicator.direction.value}; {indicator.units}")

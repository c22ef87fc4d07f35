// The supplement's part on the advice: this prose, and after it these tables and figures.

#import "evidence.typ": *

#let advice-items = ("audit/advice", "audit/targets", "audit-pairs", "audit-validation", "audit-populations", "audit-moved", "audit-references")
// These hold the numbers of figures.
#let advice-left-out = ("advice", "audit-advice", "audit-outside")

The advice rests on five families: the shifted benchmarks, shifted DTLZ with five objectives, 15 engineering designs of the RE suite @tanabe2020,
15 functions of bbob-biobj @brockhoff2022 that a rule chose beforehand, and eight problems with constraints, the microgrid among them. Each runs at
200, 1,000 and 10,000 evaluations, with the populations of @audit-populations. We map the best and worst values of each objective on the front to 0
and 1, and score all that a run evaluated by the share of the reference's hypervolume, up to 1.1, that it lacks (@audit-references has our reference sets).
Algorithms are ranked on each problem by their median, and ranks are averaged within a family and then over the families (#ref(label("audit/advice"))).
#ref(label("audit/targets")) shows the targets reached, @audit-pairs the paired tests, and @audit-validation how well four families predict the fifth.

The outside methods meet ours on every fourth of each family's problems with up to ten variables, and on the WFG problems, whose reference is the pool of all
their runs. They come from pymoo @pymoo, Optuna and DEAP, with their defaults. DEAP leaves MO-CMA-ES's first step, bounds and constraints to its user, and we did
not tune ours. Where pymoo's AGE-MOEA-II divides by zero, NSGA-II's survival stands in for one generation. These scores are read from a record.
@audit-moved shows what moving the optimum does to Auto.

// The supplement's part on the advice: this prose, and after it these tables and figures.

#import "evidence.typ": *

#let advice-items = ("audit/targets", "audit-pairs", "audit-references")
// Both hold the numbers of the article's figure.
#let advice-left-out = ("advice", "audit-advice")

The advice rests on five families: the shifted benchmarks, shifted DTLZ with five objectives, 15 engineering designs of the RE suite @tanabe2020,
15 functions of bbob-biobj @brockhoff2022 that a rule chose beforehand, and eight problems with constraints, the microgrid among them. Each runs at
1,000 evaluations, which is what a user with a simulator has, and at 10,000. We map the best and worst values of each objective on the front to 0
and 1, and score a run by the share of the reference's hypervolume, up to 1.1, that it lacks (@audit-references has our reference sets).
Algorithms are ranked on each problem by their median, and ranks are averaged within a family and then over the families.
#ref(label("audit/targets")) shows the progress towards targets, and @audit-pairs the paired tests.

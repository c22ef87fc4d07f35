# As report.yaml.
# For the audit, and for any study of your own. An item can need a transform besides plain (`moved`),
# a variant beside its default (`ablated`), or a problem with `two_objectives`.
comparison:
  tables:
    igd-plus: {make: tables.comparison.scores, indicator: igd_plus, caption: IGD+ on the untransformed problems.}
    hv:
      make: tables.comparison.scores
      indicator: hv
      caption: >-
        Hypervolume on the untransformed problems, in PlatEMO's scaling. Where an objective is
        negative, as on ZDT3, that can score part of a front above the whole.
    ranks:
      make: tables.comparison.ranks
      caption: >-
        Mean ranks over the problems by median score, with Friedman's p and Nemenyi's critical
        difference. Ranks within that difference of the best are bold.
    losses:
      make: tables.robustness.losses
      moved: true
      caption: >-
        What each transform costs in IGD+: the geometric mean over the problems of the ratio of
        medians, the mean effect size A (0.5 is no change, 1 always worse), and the problems on
        which it is significantly worse and better.
    effects: {make: tables.robustness.effects, moved: true, caption: The effect of each transform on each problem.}
    advice: {make: tables.robustness.advice, moved: true, caption: When to use each algorithm.}
    ablations:
      make: tables.robustness.ablations
      ablated: true
      caption: >-
        Each variant against its full algorithm, by IGD+: the geometric mean ratio of medians, the
        mean effect size A, and the problems on which the variant is significantly worse and better.
  figures:
    fronts: {make: figures.fronts.shown, caption: Fronts on the untransformed problems.}
    boxplots: {make: figures.distributions.shown, caption: IGD+ on the untransformed problems.}
    ranks:
      make: figures.rankings.critical_differences
      caption: Mean ranks by median IGD+. A bar joins algorithms that Nemenyi's test cannot tell apart.
    losses:
      make: figures.rankings.heat_map
      moved: true
      caption: Median IGD+ under each transform over the plain median. A dot marks a significant change.
    convergence: {make: figures.progress.convergence, caption: Median IGD+ against evaluations.}
    attainment:
      make: figures.progress.attainment
      two_objectives: true
      caption: Median attainment surfaces, with the best to the worst run shaded.
    cost: {make: figures.rankings.cost, timed: true, caption: Mean rank by IGD+ against the median CPU time of a run.}

# Hypotheses about the moth paper's numbers. docs/reconstruction.md explains the keys.
proposed: momsa
summary: Indicator scripts with a faulty spacing; Yarpiz's rivals with 50 members
forms: {gd: gd_mean, spacing: spacing, spread: spread, max_spread: max_spread}
fitted: {problems: [zdt1, zdt2, zdt4, dtlz2]}
pilot_seeds: 6

changes:
  rms:
    title: GD as a root mean square
    source: &scripts the scripts of Sadollah's multi-objective water cycle algorithm
    forms: {gd: gd_rms}
  signed:
    title: a spacing that miscounts neighbours
    source: *scripts
    forms: {spacing: spacing_signed}
  sorted:
    title: spread along the first objective
    source: *scripts
    forms: {spread: spread_by_first}
  overlap:
    title: maximum spread with negative overlaps squared
    source: Eq. 20 as printed
    forms: {max_spread: max_spread_signed}
  ranges:
    title: maximum spread as a ratio of ranges
    source: later copies of Sadollah's script
    forms: {max_spread: max_spread_ranges}
  swapped:
    title: that ratio with its arguments swapped
    source: a published caller of that script
    forms: {max_spread: max_spread_swapped}
  folded:
    title: that ratio inverted wherever it exceeds 1
    source: none; the paper's conclusion gives 1.518 where its table has a value below 1
    forms: {max_spread: max_spread_folded}
  coarse:
    title: reference fronts of 100 points
    source: the size of the paper's archives
    reference_steps: {zdt1: 100, zdt2: 100, zdt3: 100, zdt4: 100, zdt6: 100, dtlz1: 100, dtlz2: 100}
  medium:
    title: reference fronts of 500 points
    source: Deb's 500 points in the NSGA-II paper
    reference_steps: {zdt1: 500, zdt2: 500, zdt3: 500, zdt4: 500, zdt6: 500, dtlz1: 500, dtlz2: 500}
  yarpiz:
    title: Yarpiz's MOEA/D and PESA-II
    source: Yarpiz's moead.m and pesa2.m
    algorithms: [moead, pesa2]
    options: {style: yarpiz, duplicates: true}
  fifty:
    title: 50 members in MOEA/D and PESA-II
    source: the defaults of Yarpiz's programs; the paper states no population
    algorithms: [moead, pesa2]
    pop_size: 50
    options: {archive_size: 100}
  repeats:
    title: MOALO drops every repeated point
    source: Mirjalili's MALO.m
    algorithms: [moalo]
    options: {repeats: drop}
  theta:
    title: the moths' spiral drawn for each coordinate
    source: Eq. 8 leaves it open; Mirjalili's moth-flame code draws so
    algorithms: [momsa]
    options: {draws: coordinate}
  original:
    title: the original moth swarm's equations
    source: Mohamed's MSA.m
    algorithms: [momsa]
    options: {equations: original}
  thirty:
    title: 30 moths
    source: the demo of Mohamed's MSA.m; the paper states no population
    algorithms: [momsa]
    pop_size: 30
    options: {archive_size: 100}
  equations:
    title: GD in the root form, spread of the distances to the true front, negative overlaps squared
    source: Eqs. 17, 19 and 20
    forms: {gd: gd_root, spread: spread_to_front, max_spread: max_spread_signed}

literal: [equations]
best: [original]

recipes:
  main: [rms, signed, sorted, overlap, yarpiz, fifty, repeats, theta]
experiments: [ranges, medium, folded]

screened:
  - algorithms: [momsa, moead, moalo, pesa2]
    choices:
      - [rms]
      - [signed]
      - [sorted]
      - [overlap, ranges, swapped, folded]
      - [coarse, medium]
      - [yarpiz]
      - [fifty]
      - [repeats]
      - [theta]
      - [original]
      - [thirty]

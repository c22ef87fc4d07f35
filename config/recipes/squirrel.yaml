# Hypotheses about the squirrel paper's numbers. docs/reconstruction.md explains the keys.
proposed: squirrel
summary: Two variables, GD as a mean against 500 reference points, and four further changes
forms: {gd: gd_root, spacing: spacing, spread: spread}
fitted: {problems: [zdt1, zdt2, zdt4]}
prototypes: 75
pilot_seeds: 10

changes:
  mean:
    title: GD as a mean
    source: Deb's convergence measure in the NSGA-II paper
    forms: {gd: gd_mean}
  coarse:
    title: reference fronts of 500 steps, and 200 on ZDT4
    source: none; the 200 are fitted to the published GD on ZDT4, and so no recipe has them
    reference_steps: {zdt1: 500, zdt2: 500, zdt3: 500, zdt4: 200, zdt6: 500}
  even:
    title: reference fronts of 500 steps
    source: Deb's 500 points in the NSGA-II paper
    reference_steps: {zdt1: 500, zdt2: 500, zdt3: 500, zdt4: 500, zdt6: 500}
  generalized:
    title: spread on nearest neighbours
    source: PlatEMO's Spread.m
    forms: {spread: spread_generalized}
  unsorted:
    title: spread of unsorted points
    source: none; it gives about 0.6 for any whole front, and so no recipe has it
    forms: {spread: spread_unsorted}
  two:
    title: two variables
    source: none; the paper states no number, and two is the least that ZDT allows
    arguments: {n_var: 2}
  ten:
    title: ten variables
    source: none; the paper states no number, and ten is that of ZDT4 and ZDT6
    arguments: {n_var: 10}
  box:
    title: ZDT4 in the unit box
    source: none; it is the box of the other four problems
    problems: [zdt4]
    arguments: {unit_box: true}
  stall:
    title: winter on a small gap
    source: the reasoning of section 4.7, and the original squirrel search
    algorithms: [squirrel]
    options: {winter: small_gap}
  grid:
    title: a grid of 30 cells a side
    source: Coello's MOPSO
    algorithms: [squirrel]
    options: {divisions: 30}
  coordinate:
    title: a glide for each coordinate
    source: the usual vector draws of swarm codes
    algorithms: [squirrel]
    options: {draws: coordinate}
  swarm:
    title: Yarpiz's constants in MOPSO
    source: Yarpiz's mopso.m
    algorithms: [mopso]
    options: {inertia: 0.5, c1: 1, c2: 2}
  clip:
    title: MOPSO keeps its velocity at a bound
    source: Yarpiz's mopso.m
    algorithms: [mopso]
    options: {at_bound: clip}
  program:
    title: the rest of Yarpiz's MOPSO
    source: Yarpiz's mopso.m
    algorithms: [mopso]
    options:
      damping: 0.99
      mutation: 0.1
      mutation_schedule: yarpiz
      divisions: 7
      inflation: 0.1
      leader_pressure: 2
      deletion_pressure: 2
      cell_weights: exponential
  yarpiz:
    title: Yarpiz's MOEA/D
    source: Yarpiz's moead.m
    algorithms: [moead]
    options: {style: yarpiz}
  pbi:
    title: MOEA/D with PBI
    source: PlatEMO's MOEAD.m
    algorithms: [moead]
    options: {decomposition: pbi, neighbours: 10, neighbour_mating: 1}
  equations:
    title: GD as the root of the summed distances, and spacing of the distances to the true front
    source: Eqs. 15 and 16
    forms: {gd: gd_sqrt_sum, spacing: spacing_to_front}

literal: [equations]
best: [stall]

recipes:
  main: [mean, even, generalized, two, box, coordinate, yarpiz]
  ten: [mean, even, generalized, ten, box, stall, grid, swarm, clip]
  thirty: [mean, even, generalized, box, stall, grid, coordinate, swarm, clip]
experiments: [stall, program]

screened:
  - algorithms: [squirrel, moead, nsga2, mopso]
    choices:
      - [mean]
      - [coarse, even]
      - [generalized, unsorted]
      - [two, ten]
      - [box]
      - [stall]
      - [grid]
      - [coordinate]
      - [swarm]
      - [clip]
      - [program]
      - [yarpiz, pbi]

# Hypotheses about the sparrow paper's numbers. docs/reconstruction.md explains the keys.
proposed: sparrow
summary: MOGWO deletes as Yarpiz's MOPSO does
variants: ["", cd, k=2]
forms: {igd: igd_mean, spacing: spacing, max_spread: max_spread}
fitted: {problems: [imop2, imop3, imop4, imop5]}
pilot_seeds: 5

changes:
  clip:
    title: MOPSO keeps its velocity at a bound
    source: Yarpiz's mopso.m, whose parameters the paper names
    algorithms: [mopso]
    options: {at_bound: clip}
  damping:
    title: MOPSO's inertia decays
    source: Yarpiz's mopso.m
    algorithms: [mopso]
    options: {damping: 0.99, mutation: 0.1, mutation_schedule: yarpiz}
  flags:
    title: only MOPSO's first front ever reaches the archive
    source: Yarpiz's mopso.m
    algorithms: [mopso]
    options: {contributors: first_front}
  genes:
    title: NSGA-II mutates half of the genes
    source: the paper's mutation rate of 0.5, read per gene
    algorithms: [nsga2]
    options: {mutation_probability: 1, mutation_rate: 0.5}
  whole:
    title: NSGA-II mutates every gene of half of the children
    source: the paper's mutation rate of 0.5, as Seshadri's NSGA-II applies one
    algorithms: [nsga2]
    options: {mutation_rate: 1}
  pressure:
    title: MOGWO's leader pressure of 4
    source: Mirjalili's MOGWO.m
    algorithms: [mogwo]
    options: {leader_pressure: 4}
  cells:
    title: a grid of 30 cells a side in MOGWO
    source: Coello's MOPSO
    algorithms: [mogwo]
    options: {divisions: 30}
  vector:
    title: the sparrows draw for each coordinate
    source: the usual vector draws of swarm codes
    algorithms: [sparrow]
    options: {draws: vector}
  deletion:
    title: MOGWO deletes as Yarpiz's MOPSO does
    source: Yarpiz's mopso.m; the paper gives MOGWO the settings of MOPSO
    algorithms: [mogwo]
    options: {deletion: exponential}
  equations:
    title: IGD in the root form, and maximum spread with negative overlaps squared
    source: Eqs. 20, 24 and 25
    forms: {igd: igd_root, max_spread: max_spread_signed}

literal: [equations]
best: [vector]
leads:
  - {title: MOGWO with the deletion of Yarpiz's MOPSO, changes: [deletion]}

recipes:
  main: [deletion] # a confirmed lead; no screened change brings more fitted means within the margin
experiments: [clip, flags, genes, whole]

screened:
  - algorithms: [sparrow, nsga2, mopso, mogwo]
    choices: [[clip], [damping], [flags], [genes, whole], [pressure], [cells], [vector]]

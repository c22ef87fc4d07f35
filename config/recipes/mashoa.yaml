# Hypotheses about the MaSHOA paper's numbers. docs/reconstruction.md explains the keys.
proposed: mashoa
summary: A budget of generations, mutation and Algorithm 2's Lévy flight; a MOEA/D without mutation
forms: {igd: igd_root}
fitted: {problems: [dtlz1, dtlz3, dtlz7], n_obj: [3, 5]}
prototypes: 40
pilot_seeds: 5
sample_seeds: {3: 3, 5: 3, 8: 2, 10: 2, 15: 2}

changes:
  generations:
    title: '"MaxGen" as generations for MaSHOA'
    source: the paper's word
    algorithms: [mashoa]
    budget: generations
  mutation:
    title: polynomial mutation in MaSHOA
    source: the paper's Table 2, which gives it to the rivals
    algorithms: [mashoa]
    options: {mutation: true}
  moving:
    title: Lévy flight while the leaders move
    source: Algorithm 2 as printed
    algorithms: [mashoa]
    options: {levy_when: moving}
  yarpiz:
    title: Yarpiz's MOEA/D
    source: Yarpiz's moead.m
    algorithms: [moead]
    options: {style: yarpiz}
  tchebycheff:
    title: MOEA/D with Tchebycheff's function
    source: Zhang and Li's code
    algorithms: [moead]
    options: {decomposition: tchebycheff}
  normalised:
    title: MOEA/D with normalised objectives
    source: Zhang and Li's section on scaling
    algorithms: [moead]
    options: {normalize: true}
  unmutated:
    title: MOEA/D without mutation
    source: Yarpiz's moead.m; the paper's Table 2 lists a mutation
    algorithms: [moead]
    options: {mutation_probability: 0}
  differential:
    title: jMetal's MOEA/D, with PBI
    source: jMetal's MOEA/D, which varies by differential evolution; the paper's Table 2 lists SBX
    algorithms: [moead]
    options: {style: differential}
  crossover:
    title: NSGA-III crosses nine pairs in ten
    source: jMetal's NSGA-III; the paper's Table 2 gives a probability of 1
    algorithms: [nsga3]
    options: {crossover_probability: 0.9}
  long:
    title: 2,000 generations for NSGA-III
    source: none; the number was found by a search on DTLZ3
    algorithms: [nsga3]
    generations: 2000
  sphere:
    title: DTLZ7 scored against the unit sphere
    source: none; it is the front of DTLZ2 to DTLZ4, and was found by a search
    problems: [dtlz7]
    reference_steps: {dtlz7: sphere}
  text:
    title: one sort by joint fitness, and reference points that stay where they moved
    source: Algorithm 1 and section 2.4
    algorithms: [mashoa]
    options: {survival: global, adjust: run}
  equation:
    title: IGD as a mean, against the library's 10,000 reference points
    source: Eq. 17
    forms: {igd: igd_mean}
    reference_steps: {dtlz1: 10000, dtlz2: 10000, dtlz3: 10000, dtlz4: 10000, dtlz7: 10000}
  box:
    title: Lévy steps scaled by the box
    source: the original squirrel search
    algorithms: [mashoa]
    options: {levy_scale: bounds}

literal: [text, equation]
best: [box]
leads:
  - {title: DTLZ7 against the unit sphere, changes: [sphere]}
  - {title: "jMetal's NSGA-III, for 2,000 generations", changes: [crossover, long]}
  - {title: jMetal's MOEA/D, changes: [differential]}

recipes:
  main: [generations, mutation, moving, unmutated]
experiments: [sphere] # a confirmed lead, but one without a source

screened:
  - {algorithms: [moead], choices: [[tchebycheff], [normalised], [unmutated]]}
  - {algorithms: [moead], always: [yarpiz], choices: []}
  - {algorithms: [mashoa], always: [generations], choices: [[mutation], [moving]]}

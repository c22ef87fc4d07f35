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

recipes:
  main: [generations, mutation, moving, unmutated]

screened:
  - {algorithms: [moead], choices: [[tchebycheff], [normalised], [unmutated]]}
  - {algorithms: [moead], always: [yarpiz], choices: []}
  - {algorithms: [mashoa], always: [generations], choices: [[mutation], [moving]]}

# Hypotheses about the tern paper's numbers. docs/reconstruction.md explains the keys.
proposed: mostoa
summary: Mutation, an archive of 200 cut by crowding distance, one spiral a tern; Yarpiz's MOEA/D
forms: {igd: igd_root, hv: hv}
fitted: {problems: [zdt1, zdt2]}
prototypes: 85
pilot_seeds: 11

changes:
  agent:
    title: one spiral for each tern
    source: Opytimizer's version of the printed equations
    algorithms: [mostoa]
    options: {draws: agent}
  archive:
    title: an archive of 200
    source: none; the paper states 100, but no 100 points reach its published hypervolumes
    algorithms: [mostoa]
    options: {archive_size: 200}
  crowding:
    title: the archive cut by crowding distance
    source: NSGA-II
    algorithms: [mostoa]
    options: {truncation: crowding}
  mutation:
    title: polynomial mutation
    source: NSGA-II and PlatEMO
    algorithms: [mostoa]
    options: {mutation: true}
  code:
    title: the original sooty tern's move
    source: Dhiman's STOA.m
    algorithms: [mostoa]
    options: {leader: sum, spiral: code}
  yarpiz:
    title: Yarpiz's MOEA/D
    source: Yarpiz's moead.m
    algorithms: [moead]
    options: {style: yarpiz}
  copies:
    title: equal points stay in MOEA/D's archive
    source: Yarpiz's moead.m
    algorithms: [moead]
    options: {duplicates: true}
  repeats:
    title: MSSA drops every repeated point
    source: Mirjalili's MSSA.m
    algorithms: [mssa]
    options: {repeats: drop}
  cited:
    title: IGD as a mean, against the library's 10,000 reference points
    source: the paper prints no equation, and cites Tian et al. (2016)
    forms: {igd: igd_mean}
    reference_steps: {zdt1: 10000, zdt2: 10000, zdt3: 10000, zdt4: 10000, zdt6: 10000}
  spiral:
    title: the original program's spiral
    source: Dhiman's STOA.m
    algorithms: [mostoa]
    options: {spiral: code}

literal: [cited]
best: [spiral]

recipes:
  main: [agent, archive, crowding, mutation, yarpiz]
  code: [code, archive, crowding, mutation, yarpiz]
experiments: [copies]

screened:
  - {algorithms: [mostoa], choices: [[agent, code], [archive], [crowding], [mutation]]}
  - {algorithms: [moead], always: [yarpiz], choices: [[copies]]}
  - {algorithms: [mssa], choices: [[repeats]]}

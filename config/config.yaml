# The papers' protocols; audit.yaml adds the audit. docs/studies.md explains every key.
# Options that are not set here have the library's defaults.

# What the sparrow paper leaves open about its microgrid (docs/microgrid.md).
microgrid:
  day: null # the substitute day that ships with the library
  soc_min: 0.2
  soc_max: 0.9
  soc_start: 0.5 # and at least as much at the end of the day
  ramp: 30.0 # kW an hour
  buy: [0.35, 0.70, 1.10] # RMB per kWh at levels 0, 1 and 2
  sell: [0.15, 0.30, 0.45]
  levels: [0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2, 2, 1, 1, 1, 2, 2, 2, 1, 1, 0]

studies:
  squirrel:
    blocks:
      zdt: &squirrel
        problems: &zdt [zdt1, zdt2, zdt3, zdt4, zdt6]
        algorithms:
          - squirrel
          - &moead {name: moead, options: {normalize: false}} # as Zhang and Li have it
          - nsga2
          - mopso
        generations: 100
        seeds: 10

  tern:
    blocks:
      zdt: &tern
        problems: *zdt
        algorithms: [mostoa, mogwo, mssa, *moead]
        generations: 1000
        seeds: 31 # inferred: see the table of inconsistencies
        reference_points: 1000 # inferred from the rivals: see the table of scales

  # "MaxGen" is read as evaluations; full.yaml reads it as generations. MaSHOA and MOEA/D take one
  # member for each direction (91, 210, 156, 275, 135). The table of scales gives the evidence for
  # the sizes of the reference sets.
  mashoa:
    blocks:
      m3: &m3
        problems: &dtlz [dtlz1, dtlz2, dtlz3, dtlz4, dtlz7]
        algorithms: [nsga3, *moead, mashoa]
        n_obj: 3
        pop_size: 92
        evaluations: 30000
        seeds: 30
        snapshots: 4
      m5: &m5 {<<: *m3, n_obj: 5, pop_size: 212}
      m8: &m8 {<<: *m3, n_obj: 8, pop_size: 156, evaluations: 50000, reference_points: 2000}
      m10: &m10 {<<: *m3, n_obj: 10, pop_size: 276, evaluations: 50000}
      m15: &m15 {<<: *m3, n_obj: 15, pop_size: 136, evaluations: 50000, reference_points: 40000}

  sparrow:
    blocks:
      imop: &sparrow
        problems: &imop [imop1, imop2, imop3, imop4, imop5, imop6, imop7, imop8]
        algorithms:
          - {name: sparrow, variant: cd, options: {density: crowding}}
          - {name: sparrow, variant: k=1, options: {k: 1}}
          - &k2 {name: sparrow, variant: k=2, options: {k: 2}}
          - {name: sparrow, variant: k=3, options: {k: 3}}
          - {name: sparrow, variant: k=4, options: {k: 4}}
          - &nsga2 {name: nsga2, options: {crossover_probability: 0.6, mutation_probability: 0.5}}
          - &mopso
            name: mopso
            options: &swarm
              inertia: 0.245
              c1: 1.65
              c2: 1.7
              divisions: 10
              inflation: 0.1
              leader_pressure: 2
              deletion_pressure: 2
              cell_weights: exponential
          - &mogwo {name: mogwo, options: {leader_pressure: 2}}
        generations: 2000
        seeds: 20
      microgrid:
        problems: [microgrid]
        algorithms: [*k2, *nsga2, *mopso, *mogwo]
        generations: 2000
        seeds: 20

  moth:
    blocks:
      suites: &moth
        problems: [zdt1, zdt2, zdt3, zdt4, zdt6, dtlz1, dtlz2]
        algorithms: [momsa, *moead, moalo, pesa2]
        generations: 1000
        seeds: 10
      short: {<<: *moth, problems: [zdt1], generations: 100, variant: iterations=100}
      medium: {<<: *moth, problems: [zdt1], generations: 500, variant: iterations=500}

  # Each paper's protocol on pilot seeds, once with the defaults and once for each other reading.
  readings:
    blocks:
      squirrel:
        <<: *squirrel
        variant: squirrel
        first_seed: 1001
        seeds: 11
        algorithms:
          - squirrel
          - {name: squirrel, variant: winter=small_gap, options: {winter: small_gap}}
          - {name: squirrel, variant: winter=never, options: {winter: never}}
          - {name: squirrel, variant: veterans=coin, options: {veterans: coin}}
          - {name: squirrel, variant: divisions=30, options: {divisions: 30}}
          - *moead
          - &yarpiz {name: moead, variant: yarpiz, options: {style: yarpiz}}
          - nsga2
          - mopso
      tern:
        <<: *tern
        variant: tern
        first_seed: 1001
        seeds: 7
        algorithms:
          - mostoa
          - {name: mostoa, variant: draws=agent, options: {draws: agent}}
          - {name: mostoa, variant: spiral=single, options: {spiral: single}}
          - {name: mostoa, variant: spiral=code, options: {spiral: code}}
          - {name: mostoa, variant: leader=sum, options: {leader: sum}}
          - {name: mostoa, variant: leader=sum draws=agent, options: {leader: sum, draws: agent}}
          - {name: mostoa, variant: leader=sum spiral=code, options: {leader: sum, spiral: code}}
          - {name: mostoa, variant: archive=200, options: {archive_size: 200}}
          - name: mostoa
            variant: leader=sum spiral=code archive=200
            options: {leader: sum, spiral: code, archive_size: 200}
          - *moead
          - *yarpiz
          - mogwo
          - mssa
      m3:
        <<: *m3
        variant: mashoa
        first_seed: 1001
        seeds: 7
        algorithms:
          - mashoa
          - {name: mashoa, variant: survival=global, options: {survival: global}}
          - {name: mashoa, variant: gliding=1.9, options: {gliding: 1.9}}
          - {name: mashoa, variant: levy=coordinates, options: {levy_scale: coordinates}}
          - {name: mashoa, variant: levy=bounds, options: {levy_scale: bounds}}
          - {name: mashoa, variant: predator=flee, options: {on_predator: flee}}
          - {name: mashoa, variant: adjust=generation, options: {adjust: generation}}
          - {name: mashoa, variant: adjust=run, options: {adjust: run}}
          - nsga3
          - *moead
          - *yarpiz
      m5: {<<: *m5, variant: mashoa, first_seed: 1001, seeds: 7, algorithms: [*yarpiz]}
      m8: {<<: *m8, variant: mashoa, first_seed: 1001, seeds: 7, algorithms: [*yarpiz]}
      m10: {<<: *m10, variant: mashoa, first_seed: 1001, seeds: 7, algorithms: [*yarpiz]}
      m15: {<<: *m15, variant: mashoa, first_seed: 1001, seeds: 7, algorithms: [*yarpiz]}
      sparrow:
        <<: *sparrow
        variant: sparrow
        first_seed: 1001
        seeds: 7
        algorithms:
          - sparrow
          - {name: sparrow, variant: draws=vector, options: {draws: vector}}
          - {name: sparrow, variant: alarm=sparrow, options: {alarm: sparrow}}
          - *nsga2
          - name: nsga2
            variant: mutation per gene
            options: {crossover_probability: 0.6, mutation_rate: 0.5}
          - *mopso
          - {name: mopso, variant: inertia=0.61, options: {<<: *swarm, inertia: 0.61}}
          - *mogwo
      moth:
        <<: *moth
        variant: moth
        first_seed: 1001
        seeds: 7
        algorithms:
          - momsa
          - {name: momsa, variant: equations=original, options: {equations: original}}
          - *moead
          - *yarpiz
          - pesa2
          - {name: pesa2, variant: yarpiz, options: {style: yarpiz}}
          - moalo
      # The evidence for a default in decisions.yaml, at the audit's budget.
      grid:
        variant: grid
        problems: [dtlz1, dtlz2, dtlz3, dtlz4, dtlz7, imop4, imop5, imop6, imop7, imop8]
        algorithms:
          - mopso
          - {name: mopso, variant: divisions=30, options: {divisions: 30}}
          - mostoa
          - {name: mostoa, variant: divisions=30, options: {divisions: 30}}
          - random
        evaluations: 25000
        first_seed: 1001
        seeds: 11
        reference_points: 2000

# The audit: every algorithm at equal budgets. It is part of the default config.

studies:
  audit:
    shown: [zdt1, zdt3, imop2, dtlz2]
    blocks:
      everyone: &audit
        problems: [zdt1, zdt2, zdt3, zdt4, zdt6, dtlz1, dtlz2, dtlz3, dtlz4, dtlz7,
                   imop1, imop2, imop3, imop4, imop5, imop6, imop7, imop8]
        transforms: [plain, translated, mirrored, shifted]
        algorithms: [squirrel, mostoa, mashoa, sparrow, momsa, nsga2, nsga3, moead, pesa2,
                     mopso, mogwo, mssa, moalo, random]
        evaluations: 25000
        seeds: 11
        reference_points: 2000
      # The mechanisms that the papers credit, each switched off on its paper's own suite.
      squirrel: &ablation
        <<: *audit
        problems: [zdt1, zdt2, zdt3, zdt4, zdt6]
        transforms: [plain, shifted]
        algorithms:
          - {name: squirrel, variant: no season, options: {winter: never}}
          - {name: squirrel, variant: no roulette, options: {truncation: crowding}}
      mashoa:
        <<: *ablation
        problems: [dtlz1, dtlz2, dtlz3, dtlz4, dtlz7]
        algorithms: [{name: mashoa, variant: fixed points, options: {adjust: "off"}}]
      sparrow:
        <<: *ablation
        problems: [imop1, imop2, imop3, imop4, imop5, imop6, imop7, imop8]
        algorithms: [{name: sparrow, variant: fixed parameters, options: {adaptive: false}}]

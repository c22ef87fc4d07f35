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
        algorithms:
          - {name: mashoa, variant: fixed points, options: {adjust: "off"}}
          - {name: mashoa, variant: lasting points, options: {adjust: run}} # as the text has them
          - {name: mashoa, variant: one sort, options: {survival: global}} # likewise
      sparrow:
        <<: *ablation
        problems: [imop1, imop2, imop3, imop4, imop5, imop6, imop7, imop8]
        algorithms: [{name: sparrow, variant: fixed parameters, options: {adaptive: false}}]
      # Why MOGWO ends behind random search on DTLZ2: see its page.
      mogwo:
        <<: *ablation
        problems: [dtlz2]
        algorithms:
          - {name: mogwo, variant: strict deletion, options: {deletion_pressure: 50}}
          - {name: mogwo, variant: tenfold archive, options: {archive_size: 1000}}

      # The families behind the advice, each at three budgets. docs/audit.md gives the
      # rule of the advice, and of the sample of bbob-biobj.
      benchmarks-large: &benchmarks
        <<: *audit
        family: benchmarks
        transforms: [shifted]
        algorithms: [auto, squirrel, mostoa, mashoa, sparrow, momsa, nsga2, nsga3, moead, pesa2,
                     mopso, mogwo, mssa, moalo, random]
        variant: 10000 evaluations
        evaluations: 10000
        pop_size: tuned
        keep_everything: true
        snapshots: 2
        seeds: 5
        indicators: [hv_share, shortfall]
      many-large: &many
        <<: *benchmarks
        family: many-objective
        problems: [dtlz1, dtlz2, dtlz3, dtlz4, dtlz7]
        n_obj: 5
      re-large: &re
        <<: *benchmarks
        family: RE
        transforms: [plain]
        problems: [re21, re22, re23, re24, re25, re31, re32, re33, re34, re35, re36, re37,
                   re41, re42, re61]
      biobj-large: &biobj
        <<: *re
        family: bbob-biobj
        problems:
          - {name: biobj1, n_var: 5, arguments: {instance: 1}}
          - {name: biobj4, n_var: 10, arguments: {instance: 2}}
          - {name: biobj14, n_var: 20, arguments: {instance: 3}}
          - {name: biobj17, n_var: 5, arguments: {instance: 4}}
          - {name: biobj9, n_var: 10, arguments: {instance: 5}}
          - {name: biobj28, n_var: 20, arguments: {instance: 6}}
          - {name: biobj29, n_var: 5, arguments: {instance: 7}}
          - {name: biobj32, n_var: 10, arguments: {instance: 8}}
          - {name: biobj26, n_var: 20, arguments: {instance: 9}}
          - {name: biobj35, n_var: 5, arguments: {instance: 10}}
          - {name: biobj42, n_var: 10, arguments: {instance: 11}}
          - {name: biobj45, n_var: 20, arguments: {instance: 12}}
          - {name: biobj46, n_var: 5, arguments: {instance: 13}}
          - {name: biobj49, n_var: 10, arguments: {instance: 14}}
          - {name: biobj55, n_var: 20, arguments: {instance: 15}}
      constrained-large: &constrained
        <<: *re
        family: constrained
        problems: [microgrid, cre21, cre22, cre23, cre24, cre31, cre32, cre51]
        reference_points: null
      benchmarks-small: {<<: *benchmarks, variant: 1000 evaluations, evaluations: 1000}
      many-small: {<<: *many, variant: 1000 evaluations, evaluations: 1000}
      re-small: {<<: *re, variant: 1000 evaluations, evaluations: 1000}
      biobj-small: {<<: *biobj, variant: 1000 evaluations, evaluations: 1000}
      constrained-small: {<<: *constrained, variant: 1000 evaluations, evaluations: 1000}
      benchmarks-tiny: {<<: *benchmarks, variant: 200 evaluations, evaluations: 200}
      many-tiny: {<<: *many, variant: 200 evaluations, evaluations: 200}
      re-tiny: {<<: *re, variant: 200 evaluations, evaluations: 200}
      biobj-tiny: {<<: *biobj, variant: 200 evaluations, evaluations: 200}
      constrained-tiny: {<<: *constrained, variant: 200 evaluations, evaluations: 200}

# The audit's studies that need other packages: pip install ".[entrants]". docs/audit.md has their
# method. The default build reads their scores from paper/record/outside/, which this rewrites:
#   ./run snakemake record_outside --cores all --configfile config/outside.yaml
name: outside

studies:
  # Each method's population for each budget, on pilot seeds and on problems that no other study has.
  tuning:
    blocks:
      small-10: &tuning
        family: tuning
        problems:
          - {name: biobj2, n_var: 10}
          - {name: biobj20, n_var: 5}
          - {name: biobj36, n_var: 20}
          - {name: biobj47, n_var: 10}
          - {name: kursawe, source: ../entrants/pymoo_problems.py:kursawe}
          - {name: dtlz5, source: ../entrants/pymoo_problems.py:dtlz5}
          - {name: osy, source: ../entrants/pymoo_problems.py:osy}
          - {name: ctp2, source: ../entrants/pymoo_problems.py:ctp2}
        algorithms:
          [squirrel, mostoa, mashoa, sparrow, momsa, nsga2, nsga3, moead, pesa2, mopso, mogwo, mssa,
           moalo, random,
           &sms {name: SMS-EMOA, source: ../entrants/from_pymoo.py:SMSEMOA},
           &gde {name: GDE3, source: ../entrants/from_pymoo.py:GDE3},
           &age {name: AGE-MOEA-II, source: ../entrants/guarded.py:AGEMOEA2},
           &cma {name: MO-CMA-ES, source: ../entrants/from_deap.py:MOCMAES}]
        keep_everything: true
        indicators: [shortfall]
        snapshots: 2
        first_seed: 1001
        seeds: 2
        variant: 200 by 10
        evaluations: 200
        pop_size: 10
      small-20: {<<: *tuning, variant: 200 by 20, pop_size: 20}
      small-50: {<<: *tuning, variant: 200 by 50, pop_size: 50}
      medium-10: {<<: *tuning, variant: 1000 by 10, evaluations: 1000}
      medium-20: {<<: *tuning, variant: 1000 by 20, evaluations: 1000, pop_size: 20}
      medium-50: {<<: *tuning, variant: 1000 by 50, evaluations: 1000, pop_size: 50}
      medium-100: {<<: *tuning, variant: 1000 by 100, evaluations: 1000, pop_size: 100}
      large-20: {<<: *tuning, variant: 10000 by 20, evaluations: 10000, pop_size: 20}
      large-50: {<<: *tuning, variant: 10000 by 50, evaluations: 10000, pop_size: 50}
      large-100: {<<: *tuning, variant: 10000 by 100, evaluations: 10000, pop_size: 100}

  # Of each family in audit.yaml, every fourth problem among those with at most 10 variables.
  # TPE takes minutes for a larger run. It meets the first eight, and at 1,000 evaluations those of
  # them with two objectives.
  contest:
    blocks:
      few-small: &few
        family: contest
        problems:
          - re21
          - re25
          - re34
          - &first {name: biobj1, n_var: 5, arguments: {instance: 1}}
          - &second {name: biobj29, n_var: 5, arguments: {instance: 7}}
          - &third {name: biobj46, n_var: 5, arguments: {instance: 13}}
          - cre21
          - cre31
        algorithms:
          [auto, squirrel, mostoa, mashoa, sparrow, momsa, nsga2, nsga3, moead, pesa2, mopso, mogwo,
           mssa, moalo, random, *sms, *gde, *age, *cma]
        keep_everything: true
        indicators: [shortfall]
        snapshots: 2
        reference_points: 2000
        seeds: 3
        variant: 200 evaluations
        evaluations: 200
        pop_size: tuned
      few-medium: {<<: [&medium {variant: 1000 evaluations, evaluations: 1000}, *few]}
      few-large: {<<: [&large {variant: 10000 evaluations, evaluations: 10000}, *few]}
      few-tpe-small:
        <<: [&tpe {algorithms: [{name: TPE, source: ../entrants/from_optuna.py:TPE}], pop_size: 10}, *few]
      few-tpe-medium: {<<: [*medium, *tpe, *few], problems: [re21, re25, *first, *second, *third, cre21]}
      shifted-small: &shifted {<<: *few, problems: [zdt4, imop2, imop6], transforms: [shifted]}
      shifted-medium: {<<: [*medium, *shifted]}
      shifted-large: {<<: [*large, *shifted]}
      four-small: &four {<<: *few, problems: [re41]}
      four-medium: {<<: [*medium, *four]}
      four-large: {<<: [*large, *four]}
      five-small: &five {<<: *shifted, problems: [dtlz1], n_obj: 5}
      five-medium: {<<: [*medium, *five]}
      five-large: {<<: [*large, *five]}

  # Set aside before `auto` was written, and scored once.
  held-out:
    blocks:
      small: &wfg
        <<: *few
        family: WFG
        problems:
          - {name: wfg1, source: ../entrants/pymoo_problems.py:wfg1}
          - {name: wfg2, source: ../entrants/pymoo_problems.py:wfg2}
          - {name: wfg3, source: ../entrants/pymoo_problems.py:wfg3}
          - {name: wfg4, source: ../entrants/pymoo_problems.py:wfg4}
          - {name: wfg5, source: ../entrants/pymoo_problems.py:wfg5}
          - {name: wfg6, source: ../entrants/pymoo_problems.py:wfg6}
          - {name: wfg7, source: ../entrants/pymoo_problems.py:wfg7}
          - {name: wfg8, source: ../entrants/pymoo_problems.py:wfg8}
          - {name: wfg9, source: ../entrants/pymoo_problems.py:wfg9}
      medium: {<<: [*medium, *wfg]}
      large: {<<: [*large, *wfg]}
      tpe-small: {<<: [*tpe, *wfg]}
      tpe-medium: {<<: [*medium, *tpe, *wfg]}

  # Does it matter to `auto` where the optimum lies?
  moved:
    blocks:
      small: &moved
        <<: *few
        family: moved
        problems: [zdt1, zdt2, zdt6, dtlz2, dtlz7]
        transforms: [plain, translated, mirrored, shifted]
        algorithms: [auto, nsga2]
        seeds: 5
      medium: {<<: [*medium, *moved]}
      large: {<<: [*large, *moved]}

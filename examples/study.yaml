# swarmfront reproduce --cores 2 --configfile examples/study.yaml
name: example
studies:
  mine:
    shown: [zdt1, dtlz2, cantilever]
    blocks:
      benchmarks: &common
        algorithms:
          - {name: "my DE & 50% #1", source: "beam.py:DifferentialEvolution", options: {scale: 0.4}}
          - nsga2
          - sparrow
        problems: [zdt1, zdt3, dtlz2]
        transforms: [plain, translated, mirrored, shifted]
        evaluations: 10000
        seeds: 11
      own:
        <<: *common
        problems: [{name: cantilever, source: "beam.py:cantilever"}]
        transforms: [plain]

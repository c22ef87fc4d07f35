name: small
studies:
  s:
    blocks:
      main: {problems: [zdt1], algorithms: [nsga2], pop_size: 8, generations: 5, seeds: 2, reference_points: 20}

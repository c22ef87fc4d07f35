# The whole graph on a tiny budget. It writes below results/quick/, and replicates nothing.
name: quick
seeds: 2
max_generations: 8
max_reference_points: 300
max_family_problems: 2

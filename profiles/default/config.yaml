# Snakemake applies this by itself.
rerun-incomplete: true
scheduler: greedy

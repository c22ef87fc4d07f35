# Snakemake applies this by itself.
__use_yte__: true
__definitions__:
  - from swarmfront.jobs.arguments import check_config_files
  - check_config_files()
rerun-incomplete: true
scheduler: greedy
# The ledger judges inputs, code and settings by content. Snakemake would judge them by path.
rerun-triggers: [mtime]

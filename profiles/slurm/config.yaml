# ./run snakemake --profile profiles/slurm --configfile config/full.yaml; see docs/cluster.md.
# Each rule asks for its own memory and time. Name your account and partition here.
executor: slurm
jobs: 200
latency-wait: 60
retries: 1
default-resources:
  - mem_mb=1000
  - runtime=30
  # - slurm_account=my-project
  # - slurm_partition=compute

"""The workflow's jobs: what Snakemake plans, and what each of its shell commands does."""

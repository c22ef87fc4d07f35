# The five papers. `forms` are the scores that a paper's numbers fit (the table of scales gives the
# evidence), the `headline` indicator decides who wins a problem, and `aliases` map its variants to ours.

squirrel:
  title: Squirrel search
  citation: >-
    X. Wang, F. Zhang, Z. Liu, C. Zhang, Q. Zhao and B. Zhang.
    A Novel Multi-objective Squirrel Search Algorithm: MOSSA.
  proposed: squirrel
  runs: 10
  forms: {gd: gd_root, spacing: spacing, spread: spread}
  headline: gd

tern:
  title: Sooty tern
  citation: >-
    F. Boumaza, D. Zouache and A. E. H. Benyamina. Balanced Exploration and Exploitation
    Properties of Multi-Objective Sooty Tern Optimizer. EasyChair preprint, 2023.
  proposed: mostoa
  runs: 31
  forms: {igd: igd_root, hv: hv}
  headline: igd
  inferred_reference: true

mashoa:
  title: Many-objective squirrel
  citation: >-
    Z. Liu, F. Zhang, X. Wang, Q. Zhao, C. Zhang and B. Zhang.
    A Many-Objective Squirrel Hybrid Optimization Algorithm: MaSHOA.
  proposed: mashoa
  runs: 30
  forms: {igd: igd_root}
  headline: igd
  inferred_reference: true
  budget: MaxGen

sparrow:
  title: Sparrow search
  citation: >-
    B. Li and H. Wang. Multi-objective sparrow search algorithm: A novel algorithm for solving
    complex multi-objective optimisation problems. Expert Systems with Applications, 2022.
  proposed: sparrow
  runs: 20
  forms: {igd: igd_mean, spacing: spacing, max_spread: max_spread, hv: hv, runtime: runtime}
  headline: igd
  aliases: {"": k=2}
  unpublished_inputs: [microgrid]

moth:
  title: Moth swarm
  citation: >-
    M. R. Sharifi, S. Akbarifard, K. Qaderi and M. R. Madadi.
    A new optimization algorithm to solve multi-objective problems. Scientific Reports 11, 2021.
  proposed: momsa
  runs: 10
  forms: {gd: gd_mean, spacing: spacing, spread: spread, max_spread: max_spread, runtime: runtime}
  headline: gd
  aliases: {iterations=1000: ""}

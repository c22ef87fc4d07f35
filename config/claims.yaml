# The papers' claims, in our words, each with the checks that decide it.
#
# A check is one test for each problem. A claim holds if all its tests pass, fails if none does,
# and otherwise holds in part. Rank-sum tests are two-sided at 5%, with Holm's correction per claim.
#
#   indicator        a score's name
#   who              ALGORITHM or ALGORITHM/VARIANT; by default the proposed algorithm
#   problems, n_obj  by default all the study's benchmarks
#   study            by default the paper's
#   beats            significantly better than each of these, or than `all` rivals not in `behind`
#   behind           significantly worse than each of these
#   like             no significant difference, or medians within 10%
#   matches          like these, or better
#   scatter          compare the runs' distances from their median instead of their values
#   below, above     a limit for the median, where a claim says "close" or "covers" of a figure
#   average          the mean over the problems is within 10% of this
#   computed         a worked example in report/examples.py

claims:
  squirrel:
    - claim: Its fronts lie almost on the true fronts
      checks: [{indicator: igd_mean, below: 0.02}]
    - claim: MOEA/D and MOPSO cover the ends of the fronts less well
      checks: [{indicator: max_spread, beats: [moead, mopso]}]
    - claim: NSGA-II's points are fairly even, but further apart than squirrel's
      checks: [{indicator: spacing, beats: [nsga2]}]
    - claim: It beats all three rivals in convergence, evenness and diversity
      checks: [{indicator: gd_root, beats: all}, {indicator: spacing, beats: all}, {indicator: spread, beats: all}]
    - claim: Smallest GD on ZDT1, ZDT4 and ZDT6
      checks: [{indicator: gd_root, beats: all, problems: [zdt1, zdt4, zdt6]}]
    - claim: Second smallest GD on ZDT2 and ZDT3, close to the winner
      checks:
        - {indicator: gd_root, problems: [zdt2], beats: [moead, nsga2], matches: [mopso]}
        - {indicator: gd_root, problems: [zdt3], beats: [mopso, nsga2], matches: [moead]}
    - claim: Smallest spacing on all five problems
      checks: [{indicator: spacing, beats: all}]
    - claim: Best spread on all five problems
      checks: [{indicator: spread, beats: all}]
    - claim: The revised seasonal test prevents stagnation and widens the front
      checks:
        - {study: audit, indicator: igd_plus, problems: &zdt [zdt1, zdt2, zdt3, zdt4, zdt6], beats: [squirrel/no season]}
        - {study: audit, indicator: max_spread, problems: *zdt, beats: [squirrel/no season]}
    - claim: Deleting by roulette keeps more diversity than cutting by crowding distance
      checks: [{study: audit, indicator: spread, problems: *zdt, beats: [squirrel/no roulette]}]

  tern:
    - claim: Smallest IGD on all five problems
      checks: [{indicator: igd_root, beats: all}]
    - claim: Largest hypervolume on all five problems
      checks: [{indicator: hv, beats: all}]
    - claim: It converges quickly on ZDT1 and ZDT2 (tested at the audit's smaller budget)
      checks: [{study: audit, indicator: igd_plus, problems: [zdt1, zdt2], below: 0.02}]
    - claim: Its points are well spread along the true front on ZDT1 and ZDT2
      checks: [{indicator: igd_mean, problems: [zdt1, zdt2], below: 0.02}]
    - claim: It converges better and is more diverse than the three rivals
      checks: [{indicator: igd_plus, beats: all}, {indicator: spread, beats: all}]

  mashoa:
    - claim: "DTLZ1: best mean with 3, 8, 10 and 15 objectives"
      checks: [{indicator: igd_root, problems: [dtlz1], n_obj: [3, 8, 10, 15], beats: all}]
    - claim: "DTLZ1: best variance with 5, 8 and 15 objectives"
      checks: [{indicator: igd_root, scatter: true, problems: [dtlz1], n_obj: [5, 8, 15], beats: all}]
    - claim: "DTLZ2: best with 8, 10 and 15 objectives; NSGA-III ahead with 3 and 5"
      checks:
        - {indicator: igd_root, problems: [dtlz2], n_obj: [8, 10, 15], beats: all}
        - {indicator: igd_root, problems: [dtlz2], n_obj: [3, 5], behind: [nsga3]}
    - claim: "DTLZ3: best throughout, except for NSGA-III with 10 objectives"
      checks:
        - {indicator: igd_root, problems: [dtlz3], n_obj: [3, 5, 8, 15], beats: all}
        - {indicator: igd_root, problems: [dtlz3], n_obj: 10, behind: [nsga3], beats: all}
    - claim: "DTLZ4: best with 8 and 15 objectives, good otherwise"
      checks:
        - {indicator: igd_root, problems: [dtlz4], n_obj: [8, 15], beats: all}
        - {indicator: igd_root, problems: [dtlz4], n_obj: [3, 5, 10], matches: [moead]}
    - claim: "DTLZ7: best with every number of objectives"
      checks: [{indicator: igd_root, problems: [dtlz7], beats: all}]
    - claim: More accurate and more stable than both rivals overall
      checks: [{indicator: igd_root, beats: all}, {indicator: igd_root, scatter: true, beats: all}]
    - claim: With 8 objectives its boxes are the lowest and flattest
      checks: [{indicator: igd_root, n_obj: 8, beats: all}, {indicator: igd_root, scatter: true, n_obj: 8, beats: all}]
    - claim: With 8 objectives MOEA/D does well on DTLZ2 and DTLZ7, NSGA-III on DTLZ1 and DTLZ4
      checks:
        - {who: moead, indicator: igd_root, n_obj: 8, problems: [dtlz2, dtlz7], beats: [nsga3]}
        - {who: nsga3, indicator: igd_root, n_obj: 8, problems: [dtlz1, dtlz4], beats: [moead]}
    - claim: With 10 objectives it is best on all five problems, and MOEA/D is worst
      checks:
        - {indicator: igd_root, n_obj: 10, beats: all}
        - {who: moead, indicator: igd_root, n_obj: 10, behind: [nsga3, mashoa]}
    - claim: With 15 objectives it is best
      checks: [{indicator: igd_root, n_obj: 15, beats: all}]
    - claim: With 10 objectives it covers DTLZ2 and DTLZ4 most fully
      checks: [{indicator: max_spread, n_obj: 10, problems: [dtlz2, dtlz4], beats: all}]
    - claim: With 15 objectives it covers nearly all of DTLZ2 and DTLZ3, the rivals only a part
      checks: [{indicator: max_spread, n_obj: 15, problems: [dtlz2, dtlz3], above: 0.9, beats: all}]
    - claim: Adjustable reference points improve the result
      checks:
        - {study: audit, indicator: igd_plus, problems: [dtlz1, dtlz2, dtlz3, dtlz4, dtlz7], beats: [mashoa/fixed points]}

  sparrow:
    - claim: The entropy favours the more evenly placed point where crowding distance ties or nearly ties; k=2 breaks ties left by k=1
      checks: [{computed: entropy}]
    - claim: The explorers' factor narrows from (0, 1) to (0, 0.3) in the original, and from (0, 2) to (0.7, 1.3) once modified
      checks: [{computed: factor}]
    - claim: Cost is linear in the objectives and quadratic in the population size
      untestable: This describes the authors' sorting code. Ours sorts otherwise, so its timings say nothing of theirs.
    - claim: The entropy gives smaller IGD and spacing than crowding distance, except on IMOP1 and IMOP4
      checks:
        - {indicator: igd_mean, problems: &six [imop2, imop3, imop5, imop6, imop7, imop8], beats: [sparrow/cd]}
        - {indicator: spacing, problems: *six, beats: [sparrow/cd]}
    - claim: Both give nearly the same maximum spread
      checks: [{indicator: max_spread, like: [sparrow/cd]}]
    - claim: The entropy costs about one second more
      untestable: These are another program's seconds on another machine.
    - claim: As k grows, IGD falls and then rises on IMOP1-4 and IMOP6, and falls and then levels off on IMOP5, 7 and 8
      checks:
        - {indicator: igd_mean, problems: [imop1, imop2, imop3], beats: [sparrow/k=1, sparrow/k=4]}
        - {who: sparrow/k=3, indicator: igd_mean, problems: [imop4, imop6], beats: [sparrow/k=1, sparrow/k=4]}
        - {who: sparrow/k=4, indicator: igd_mean, problems: [imop5, imop7, imop8], beats: [sparrow/k=1], like: [sparrow/k=3]}
    - claim: The best k is 2 on IMOP1-3, 5 and 7, is 3 on IMOP4 and 6, and is 4 on IMOP8
      checks:
        - {indicator: igd_mean, problems: [imop1, imop2, imop3, imop5, imop7], beats: [sparrow/k=1, sparrow/k=3, sparrow/k=4]}
        - {who: sparrow/k=3, indicator: igd_mean, problems: [imop4, imop6], beats: [sparrow/k=1, sparrow/k=2, sparrow/k=4]}
        - {who: sparrow/k=4, indicator: igd_mean, problems: [imop8], beats: [sparrow/k=1, sparrow/k=2, sparrow/k=3]}
    - claim: Runtime rises with k, but gently
      untestable: This is about the authors' programs. The speed of ours says nothing of theirs.
    - claim: Smallest IGD on IMOP5-8; second to NSGA-II on IMOP1, 3 and 4, and to MOPSO on IMOP2
      checks:
        - {indicator: igd_mean, problems: [imop5, imop6, imop7, imop8], beats: all}
        - {indicator: igd_mean, problems: [imop1, imop3, imop4], behind: [nsga2], beats: all}
        - {indicator: igd_mean, problems: [imop2], behind: [mopso], beats: all}
    - claim: Most even overall, once the rivals' collapsed fronts on IMOP2, 5 and 6 are discounted
      checks: [{indicator: spacing, problems: [imop1, imop3, imop4, imop7, imop8], beats: all}]
    - claim: Maximum spread is about NSGA-II's, and somewhat better than MOPSO's and MOGWO's
      checks: [{indicator: max_spread, like: [nsga2]}, {indicator: max_spread, beats: [mopso, mogwo]}]
    - claim: Runtime is about NSGA-II's, and both are slower than MOPSO and MOGWO
      untestable: This is about the authors' programs. The speed of ours says nothing of theirs.
    - claim: With two objectives it is best overall and converges better than MOPSO; NSGA-II fails on IMOP2
      checks:
        - {indicator: igd_mean, n_obj: 2, beats: all}
        - {indicator: gd_mean, n_obj: 2, beats: [mopso]}
        - {who: nsga2, indicator: igd_mean, problems: [imop2], behind: [sparrow]}
    - claim: With three objectives it is like NSGA-II on IMOP4, 5, 7 and 8, better on IMOP6, and ahead of MOPSO and MOGWO
      checks:
        - {indicator: igd_mean, problems: [imop4, imop5, imop7, imop8], like: [nsga2]}
        - {indicator: igd_mean, problems: [imop6], beats: [nsga2]}
        - {indicator: igd_mean, n_obj: 3, beats: [mopso, mogwo]}
    - claim: With crowding distance its IGD is like NSGA-II's on all eight problems
      checks: [{who: sparrow/cd, indicator: igd_mean, like: [nsga2]}]
    - claim: Sparrow and NSGA-II are much better overall than MOPSO and MOGWO
      checks: [{indicator: igd_mean, beats: [mopso, mogwo]}, {who: nsga2, indicator: igd_mean, beats: [mopso, mogwo]}]
    - claim: "Microgrid: largest hypervolume, NSGA-II second, then MOGWO and MOPSO (tested on the substitute day)"
      checks:
        - {indicator: hv, problems: [microgrid], beats: all}
        - {who: nsga2, indicator: hv, problems: [microgrid], behind: [sparrow], beats: all}
        - {who: mogwo, indicator: hv, problems: [microgrid], beats: [mopso]}
    - claim: "Microgrid: longest runtime (tested on the substitute day)"
      untestable: This is about the authors' programs. The speed of ours says nothing of theirs.
    - claim: "Microgrid: its front dominates the others and is the widest, and its runs vary least (tested on the substitute day)"
      checks:
        - {indicator: gd_mean, problems: [microgrid], beats: all}
        - {indicator: max_spread, problems: [microgrid], beats: all}
        - {indicator: hv, scatter: true, problems: [microgrid], beats: all}
    - claim: The adaptive parameters improve the result
      checks:
        - study: audit
          indicator: igd_plus
          problems: [imop1, imop2, imop3, imop4, imop5, imop6, imop7, imop8]
          beats: [sparrow/fixed parameters]

  moth:
    - claim: "Averaged over the problems: GD 0.138, spacing 0.063, spread 1.053, maximum spread 0.878"
      checks:
        - {indicator: gd_mean, average: 0.138}
        - {indicator: spacing, average: 0.063}
        - {indicator: spread, average: 1.053}
        - {indicator: max_spread, average: 0.878}
    - claim: Average CPU time 2771 s
      untestable: These are another program's seconds on another machine.
    - claim: On ZDT1 every algorithm is at its best on every indicator after 1000 iterations
      checks:
        - &momsa {indicator: gd_mean, problems: [zdt1], matches: [momsa/iterations=100, momsa/iterations=500]}
        - {<<: *momsa, indicator: spacing}
        - {<<: *momsa, indicator: spread}
        - {<<: *momsa, indicator: max_spread}
        - &moead {who: moead, indicator: gd_mean, problems: [zdt1], matches: [moead/iterations=100, moead/iterations=500]}
        - {<<: *moead, indicator: spacing}
        - {<<: *moead, indicator: spread}
        - {<<: *moead, indicator: max_spread}
        - &moalo {who: moalo, indicator: gd_mean, problems: [zdt1], matches: [moalo/iterations=100, moalo/iterations=500]}
        - {<<: *moalo, indicator: spacing}
        - {<<: *moalo, indicator: spread}
        - {<<: *moalo, indicator: max_spread}
        - &pesa2 {who: pesa2, indicator: gd_mean, problems: [zdt1], matches: [pesa2/iterations=100, pesa2/iterations=500]}
        - {<<: *pesa2, indicator: spacing}
        - {<<: *pesa2, indicator: spread}
        - {<<: *pesa2, indicator: max_spread}
    - claim: Fastest on all seven problems
      untestable: This is about the authors' programs. The speed of ours says nothing of theirs.
    - claim: Smallest mean GD on all five ZDT problems and DTLZ1; second to MOEA/D on DTLZ2
      checks:
        - {indicator: gd_mean, problems: [zdt1, zdt2, zdt3, zdt4, zdt6, dtlz1], beats: all}
        - {indicator: gd_mean, problems: [dtlz2], behind: [moead], beats: all}
    - claim: Smallest spacing on ZDT1, ZDT3, ZDT6, DTLZ1 and DTLZ2; MOALO wins ZDT2
      checks:
        - {indicator: spacing, problems: [zdt1, zdt3, zdt6, dtlz1, dtlz2], beats: all}
        - {who: moalo, indicator: spacing, problems: [zdt2], beats: all}
    - claim: "Spread: it wins ZDT1 and ZDT3, MOEA/D wins ZDT6 and both DTLZ, PESA-II wins ZDT2 and ZDT4"
      checks:
        - {indicator: spread, problems: [zdt1, zdt3], beats: all}
        - {who: moead, indicator: spread, problems: [zdt6, dtlz1, dtlz2], beats: all}
        - {who: pesa2, indicator: spread, problems: [zdt2, zdt4], beats: all}
    - claim: Largest maximum spread on most problems (ZDT1, 3, 4 and DTLZ1), with MOEA/D next
      checks:
        - {indicator: max_spread, problems: [zdt1, zdt3, zdt4, dtlz1], beats: all}
        - {who: moead, indicator: max_spread, beats: [moalo, pesa2]}
    - claim: On ZDT1 and ZDT2 it and MOEA/D lie close to the front, MOALO covers only a part, and PESA-II is badly spread
      checks:
        - {indicator: igd_mean, problems: [zdt1, zdt2], below: 0.02}
        - {who: moead, indicator: igd_mean, problems: [zdt1, zdt2], below: 0.02}
        - {who: moalo, indicator: max_spread, problems: [zdt1, zdt2], below: 0.9}
        - {who: pesa2, indicator: spread, problems: [zdt1, zdt2], behind: [momsa, moead]}
    - claim: Only it succeeds on ZDT3 and DTLZ1; on ZDT4 it is far ahead of MOEA/D and the other two fail
      checks: [{indicator: igd_mean, problems: [zdt3, zdt4, dtlz1], beats: all}]
    - claim: On ZDT6 the four fronts look alike, its own slightly better
      checks: [{indicator: igd_mean, problems: [zdt6], beats: all}]
    - claim: On DTLZ2 MOEA/D is closest, both are far ahead of the other two, and PESA-II beats MOALO
      checks:
        - {who: moead, indicator: gd_mean, problems: [dtlz2], beats: all}
        - {indicator: gd_mean, problems: [dtlz2], beats: [moalo, pesa2]}
        - {who: pesa2, indicator: gd_mean, problems: [dtlz2], beats: [moalo]}
    - claim: "Spacing boxes: it and MOEA/D are narrowest on ZDT1, 3 and 6; MOEA/D and PESA-II on ZDT2"
      checks:
        - {indicator: spacing, scatter: true, problems: [zdt1, zdt3, zdt6], beats: [moalo, pesa2]}
        - {who: moead, indicator: spacing, scatter: true, problems: [zdt1, zdt3, zdt6], beats: [moalo, pesa2]}
        - {who: moead, indicator: spacing, scatter: true, problems: [zdt2], beats: [momsa, moalo]}
        - {who: pesa2, indicator: spacing, scatter: true, problems: [zdt2], beats: [momsa, moalo]}
    - claim: Its spacing box lies below the rivals' on ZDT4 and DTLZ1, and is lowest and narrowest on DTLZ2
      checks:
        - {indicator: spacing, problems: [zdt4, dtlz1, dtlz2], beats: all}
        - {indicator: spacing, scatter: true, problems: [dtlz2], beats: all}
    - claim: Its lead is clearer on the larger problems, ZDT1-3 (tested as a lead there)
      checks: [{indicator: gd_mean, problems: [zdt1, zdt2, zdt3], beats: all}]
    - claim: It and MOEA/D beat the other two on both suites
      checks: [{indicator: igd_mean, beats: [moalo, pesa2]}, {who: moead, indicator: igd_mean, beats: [moalo, pesa2]}]

# Printed outside the tables' cells, for the table of inconsistencies.
tallies: # wins/ties/losses of the proposed algorithm
  - {paper: sparrow, table: 5, rival: nsga2, printed: 6/0/2}
  - {paper: sparrow, table: 7, rival: mopso, printed: 8/0/0}
  - {paper: sparrow, table: 7, rival: mogwo, printed: 8/0/0}
quotes:
  - {paper: moth, where: Conclusion, problem: zdt1, algorithm: moead, indicator: max_spread, value: 1.518}
  - {paper: moth, where: Conclusion, problem: zdt1, algorithm: moalo, indicator: gd, value: 0.024}

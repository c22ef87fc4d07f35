# The papers' claims, in our words, each with the checks that decide it. docs/verdicts.md has the rule.
#
# A check is one test for each problem. It runs on our scores, on the paper's own table, and on the
# reconstruction.
#
#   indicator        as the paper prints it (gd, igd, hv, …), or one of our scores for a figure
#   statistic        mean by default; median, best, or scatter
#   who              ALGORITHM or ALGORITHM/VARIANT; by default the proposed algorithm
#   problems, n_obj  by default all the study's benchmarks
#   study            by default the paper's
#   beats            better than each of these, or than `all` rivals; with `by`, by that factor
#   significantly    the lead must be significant too, because the paper says that it is
#   void_by          a rival whose mean of this indicator is over twice as bad counts as beaten
#   like             within the margin of `close`; the sparrow paper calls a factor of 1.9 similar
#   matches          better than these, or within 10%
#   place            among so many best
#   below, above     our limit, where a claim says "close" or "covers" of a figure
#   reaches          better than this value, or within 10%
#   moved            as good under this transform, within the margin of `close`
#   averaged         one test, on the average over the problems, where a claim says "overall"
#   share            the share of the tests that must pass, where a claim says "most" or gives a tally
#   concession       the paper grants this against itself: it is reported, and not counted
#   computed         a worked example in replication/examples.py

claims:
  squirrel:
    - claim: Its fronts lie almost on the true fronts
      checks: [{indicator: igd_mean, statistic: best, below: 0.02}]
    - claim: MOEA/D and MOPSO cover the ends of the fronts less well
      checks: [{indicator: max_spread, beats: [moead, mopso]}]
    - claim: NSGA-II's points are fairly even, but have wider gaps than squirrel's
      checks:
        - {indicator: spacing, beats: [nsga2]}
        - {who: nsga2, indicator: spacing, below: 0.02, concession: true}
    - claim: It beats all three rivals in convergence, evenness and diversity
      checks:
        - {indicator: gd, beats: all, share: &most 0.51}
        - {indicator: spacing, beats: all, share: *most}
        - {indicator: spread, beats: all, share: *most}
    - claim: Significantly smallest GD on ZDT1, ZDT4 and ZDT6
      checks: [{indicator: gd, beats: all, significantly: true, problems: [zdt1, zdt4, zdt6]}]
    - claim: Second smallest GD on ZDT2 and ZDT3, close to the winner
      checks:
        - {indicator: gd, problems: [zdt2, zdt3], place: 2}
    - claim: Smallest spacing on all five problems
      checks: [{indicator: spacing, beats: all}]
    - claim: Best spread on all five problems
      checks: [{indicator: spread, beats: all}]
    - claim: The revised seasonal test prevents stagnation and widens the front
      checks:
        - {study: audit, indicator: igd_plus, problems: &zdt [zdt1, zdt2, zdt3, zdt4, zdt6], beats: [squirrel/no season], share: *most}
        - {study: audit, indicator: max_spread, problems: *zdt, beats: [squirrel/no season], share: *most}
    - claim: Deleting by roulette keeps more diversity than cutting by crowding distance
      checks: [{study: audit, indicator: spread, problems: *zdt, beats: [squirrel/no roulette], share: *most}]

  tern:
    - claim: Smallest IGD on all five problems
      checks: [{indicator: igd, beats: all}]
    - claim: Largest hypervolume on all five problems, with strong statistical evidence
      checks: [{indicator: hv, beats: all, significantly: true}]
    - claim: It converges quickly on ZDT1 and ZDT2 (the best run, at the audit's smaller budget)
      checks: [{study: audit, indicator: igd_plus, statistic: best, problems: [zdt1, zdt2], below: 0.02}]
    - claim: Its best run is well spread along the true front on ZDT1 and ZDT2
      checks: [{indicator: igd_mean, statistic: best, problems: [zdt1, zdt2], below: 0.02}]
    - claim: It converges better and is more diverse than the three rivals
      checks: [{indicator: igd, beats: all, share: *most}, {indicator: hv, beats: all, share: *most}]

  mashoa:
    - claim: "DTLZ1: best mean with 3, 8, 10 and 15 objectives"
      checks: [{indicator: igd, problems: [dtlz1], n_obj: [3, 8, 10, 15], beats: all}]
    - claim: "DTLZ1: best variance with 5, 8 and 15 objectives"
      checks: [{indicator: igd, statistic: scatter, problems: [dtlz1], n_obj: [5, 8, 15], beats: all}]
    - claim: "DTLZ2: best with 8, 10 and 15 objectives; NSGA-III a little ahead with 3 and 5"
      checks:
        - {indicator: igd, problems: [dtlz2], n_obj: [8, 10, 15], beats: all}
        - {who: nsga3, indicator: igd, problems: [dtlz2], n_obj: [3, 5], beats: [mashoa], concession: true}
    - claim: "DTLZ3: best throughout, except for NSGA-III with 10 objectives"
      checks:
        - {indicator: igd, problems: [dtlz3], n_obj: [3, 5, 8, 15], beats: all}
        - {indicator: igd, problems: [dtlz3], n_obj: 10, beats: [moead]}
    - claim: "DTLZ4: best with 8 and 15 objectives, good otherwise"
      checks:
        - {indicator: igd, problems: [dtlz4], n_obj: [8, 15], beats: all}
        - {indicator: igd, problems: [dtlz4], n_obj: [3, 5, 10], place: 2}
    - claim: "DTLZ7: best with every number of objectives"
      checks: [{indicator: igd, problems: [dtlz7], beats: all}]
    - claim: More accurate and more stable than both rivals overall
      checks:
        - {indicator: igd, beats: all, share: *most}
        - {indicator: igd, statistic: scatter, beats: all, share: *most}
    - claim: With 8 objectives its boxes are the lowest and flattest
      checks: [{indicator: igd, n_obj: 8, beats: all}, {indicator: igd, statistic: scatter, n_obj: 8, beats: all}]
    - claim: With 8 objectives MOEA/D does well on DTLZ2 and DTLZ7, NSGA-III on DTLZ1 and DTLZ4
      checks:
        - {who: moead, indicator: igd, n_obj: 8, problems: [dtlz2, dtlz7], place: 2}
        - {who: nsga3, indicator: igd, n_obj: 8, problems: [dtlz1, dtlz4], place: 2}
    - claim: With 10 objectives it is best on all five problems, and MOEA/D is worst
      checks:
        - {indicator: igd, n_obj: 10, beats: all}
        - {who: nsga3, indicator: igd, n_obj: 10, beats: [moead], share: *most}
    - claim: With 15 objectives it is best
      checks: [{indicator: igd, n_obj: 15, beats: all}]
    - claim: With 10 objectives it covers DTLZ2 and DTLZ4 most fully
      checks: [{indicator: igd, n_obj: 10, problems: [dtlz2, dtlz4], beats: all}]
    - claim: With 15 objectives it covers DTLZ2 and DTLZ3 more fully than the rivals
      checks: [{indicator: igd, n_obj: 15, problems: [dtlz2, dtlz3], beats: all}]
    - claim: Adjustable reference points improve the result
      checks:
        - {study: audit, indicator: igd_plus, problems: &dtlz [dtlz1, dtlz2, dtlz3, dtlz4, dtlz7], beats: [mashoa/fixed points], share: *most}
        - {study: audit, who: mashoa/lasting points, indicator: igd_plus, problems: *dtlz, beats: [mashoa/fixed points], share: *most}

  sparrow:
    - claim: The entropy favours the more evenly placed point where crowding distance ties or nearly ties; k=2 breaks ties left by k=1
      checks: [{computed: entropy}]
    - claim: The explorers' factor narrows from (0, 1) to (0, 0.3) in the original, and from (0, 2) to (0.7, 1.3) once modified
      checks: [{computed: factor}]
    - claim: Cost is linear in the objectives and quadratic in the population size
      untestable: This describes the authors' sorting code. Ours sorts otherwise, so its timings say nothing of theirs.
    - claim: The entropy gives smaller IGD and spacing than crowding distance, except on IMOP1 and IMOP4
      checks:
        - {indicator: igd, problems: &six [imop2, imop3, imop5, imop6, imop7, imop8], beats: [sparrow/cd]}
        - {indicator: spacing, problems: *six, beats: [sparrow/cd]}
        - {who: sparrow/cd, indicator: igd, problems: [imop1, imop4], beats: [sparrow], concession: true}
    - claim: Both give nearly the same maximum spread
      checks: [{indicator: max_spread, like: [sparrow/cd]}]
    - claim: The entropy costs about one second more
      untestable: &seconds These are another program's seconds on another machine.
    - claim: As k grows, IGD falls and then rises on IMOP1-4 and IMOP6, and falls and then levels off on IMOP5, 7 and 8
      checks:
        - {indicator: igd, problems: [imop1, imop2, imop3], beats: [sparrow/k=1, sparrow/k=4]}
        - {who: sparrow/k=3, indicator: igd, problems: [imop4, imop6], beats: [sparrow/k=1, sparrow/k=4]}
        - {who: sparrow/k=4, indicator: igd, problems: [imop5, imop7, imop8], beats: [sparrow/k=1], matches: [sparrow/k=3]}
    - claim: The best k is 2 on IMOP1-3, 5 and 7, is 3 on IMOP4 and 6, and is 4 on IMOP8
      checks:
        - {indicator: igd, problems: [imop1, imop2, imop3, imop5, imop7], beats: [sparrow/k=1, sparrow/k=3, sparrow/k=4]}
        - {who: sparrow/k=3, indicator: igd, problems: [imop4, imop6], beats: [sparrow/k=1, sparrow/k=2, sparrow/k=4]}
        - {who: sparrow/k=4, indicator: igd, problems: [imop8], beats: [sparrow/k=1, sparrow/k=2, sparrow/k=3]}
    - claim: Runtime rises with k, but gently
      untestable: &speed This is about the authors' programs. The speed of ours says nothing of theirs.
    - claim: Smallest IGD on IMOP5-8, and second on IMOP1-4
      checks:
        - {indicator: igd, problems: [imop5, imop6, imop7, imop8], beats: all}
        - {indicator: igd, problems: [imop1, imop2, imop3, imop4], place: 2}
    - claim: More even than each rival on at least half of the problems, once collapsed fronts are discounted
      checks:
        - &tally {indicator: spacing, beats: [nsga2], void_by: igd, share: 0.5}
        - {<<: *tally, beats: [mopso]}
        - {<<: *tally, beats: [mogwo]}
    - claim: Maximum spread is about NSGA-II's, and slightly better than MOPSO's and MOGWO's
      checks:
        - {indicator: max_spread, like: [nsga2]}
        - {indicator: max_spread, beats: [mopso, mogwo], averaged: true}
    - claim: Runtime is about NSGA-II's, and both are slower than MOPSO and MOGWO
      untestable: *speed
    - claim: With two objectives it is best overall and converges better than MOPSO; NSGA-II does poorly on IMOP2
      checks:
        - {indicator: igd, n_obj: 2, beats: all, averaged: true}
        - {indicator: gd_mean, n_obj: 2, beats: [mopso], averaged: true}
        - {indicator: igd, problems: [imop2], beats: [nsga2], by: 2}
    - claim: With three objectives it is like NSGA-II on IMOP4, 5, 7 and 8, better on IMOP6, and ahead of MOPSO and MOGWO
      checks:
        - {indicator: igd, problems: [imop4, imop5, imop7, imop8], like: [nsga2]}
        - {indicator: igd, problems: [imop6], beats: [nsga2]}
        - {indicator: igd, n_obj: 3, beats: [mopso, mogwo]}
    - claim: With crowding distance its IGD is like NSGA-II's on all eight problems
      checks: [{who: sparrow/cd, indicator: igd, like: [nsga2]}]
    - claim: Sparrow and NSGA-II are better overall than MOPSO and MOGWO
      checks:
        - {indicator: igd, beats: [mopso, mogwo], averaged: true}
        - {who: nsga2, indicator: igd, beats: [mopso, mogwo], averaged: true}
    - claim: "Microgrid: largest hypervolume, NSGA-II second, then MOGWO and MOPSO"
      untestable: &day "The paper's day was never published. On our substitute day, as an indication only:"
      checks:
        - {indicator: hv, problems: [microgrid], beats: all}
        - {who: nsga2, indicator: hv, problems: [microgrid], beats: [mogwo, mopso]}
        - {who: mogwo, indicator: hv, problems: [microgrid], beats: [mopso]}
    - claim: "Microgrid: longest runtime"
      untestable: *speed
    - claim: "Microgrid: its front dominates the others and is the widest, and its runs vary least"
      untestable: *day
      checks:
        - {indicator: igd_mean, problems: [microgrid], beats: all}
        - {indicator: max_spread, problems: [microgrid], beats: all}
        - {indicator: hv, statistic: scatter, problems: [microgrid], beats: all}
    - claim: The adaptive parameters improve the result
      checks:
        - study: audit
          indicator: igd_plus
          problems: [imop1, imop2, imop3, imop4, imop5, imop6, imop7, imop8]
          beats: [sparrow/fixed parameters]
          share: *most
    # Translating ZDT tests nothing: a pull to the origin then ends on the lower bound, which is the optimum.
    - claim: It also solves problems whose optimum is not near the origin (tested on shifted ZDT and translated DTLZ)
      checks:
        - {study: audit, indicator: igd_plus, statistic: median, problems: *zdt, moved: shifted, share: *most}
        - {study: audit, indicator: igd_plus, statistic: median, problems: [dtlz1, dtlz2, dtlz3, dtlz4], moved: translated, share: *most}
    - claim: With the entropy it is better overall than with crowding distance, and than NSGA-II
      checks:
        - {indicator: igd, beats: [sparrow/cd], averaged: true}
        - {indicator: igd, beats: [nsga2], averaged: true}

  moth:
    - claim: "Averaged over the problems it reaches GD 0.138, spacing 0.063, spread 1.053 and maximum spread 0.878"
      checks:
        - {indicator: gd, averaged: true, reaches: 0.138}
        - {indicator: spacing, averaged: true, reaches: 0.063}
        - {indicator: spread, averaged: true, reaches: 1.053}
        - {indicator: max_spread, averaged: true, reaches: 0.878}
    - claim: Average CPU time 2771 s
      untestable: *seconds
    - claim: On ZDT1 every algorithm is at its best on every indicator after 1000 iterations
      checks:
        - &momsa {who: momsa, indicator: gd, statistic: best, problems: [zdt1], matches: [momsa/iterations=100, momsa/iterations=500]}
        - {<<: *momsa, indicator: spacing}
        - {<<: *momsa, indicator: spread}
        - {<<: *momsa, indicator: max_spread}
        - &moead {who: moead, indicator: gd, statistic: best, problems: [zdt1], matches: [moead/iterations=100, moead/iterations=500]}
        - {<<: *moead, indicator: spacing}
        - {<<: *moead, indicator: spread}
        - {<<: *moead, indicator: max_spread}
        - &moalo {who: moalo, indicator: gd, statistic: best, problems: [zdt1], matches: [moalo/iterations=100, moalo/iterations=500]}
        - {<<: *moalo, indicator: spacing}
        - {<<: *moalo, indicator: spread}
        - {<<: *moalo, indicator: max_spread}
        - &pesa2 {who: pesa2, indicator: gd, statistic: best, problems: [zdt1], matches: [pesa2/iterations=100, pesa2/iterations=500]}
        - {<<: *pesa2, indicator: spacing}
        - {<<: *pesa2, indicator: spread}
        - {<<: *pesa2, indicator: max_spread}
    - claim: Fastest on all seven problems
      untestable: *speed
    - claim: Smallest mean GD on all five ZDT problems and DTLZ1; second on DTLZ2
      checks:
        - {indicator: gd, problems: [zdt1, zdt2, zdt3, zdt4, zdt6, dtlz1], beats: all}
        - {indicator: gd, problems: [dtlz2], place: 2}
    - claim: Smallest spacing on ZDT1, ZDT3, ZDT6, DTLZ1 and DTLZ2; MOALO wins ZDT2
      checks:
        - {indicator: spacing, problems: [zdt1, zdt3, zdt6, dtlz1, dtlz2], beats: all}
        - {who: moalo, indicator: spacing, problems: [zdt2], beats: all, concession: true}
    - claim: "Spread: it wins ZDT1 and ZDT3, MOEA/D wins ZDT6 and both DTLZ, PESA-II wins ZDT2 and ZDT4"
      checks:
        - {indicator: spread, problems: [zdt1, zdt3], beats: all}
        - {who: moead, indicator: spread, problems: [zdt6, dtlz1, dtlz2], beats: all, concession: true}
        - {who: pesa2, indicator: spread, problems: [zdt2, zdt4], beats: all, concession: true}
    - claim: Largest maximum spread on most problems, with MOEA/D next
      checks:
        - {indicator: max_spread, beats: all, share: *most}
        - {who: moead, indicator: max_spread, beats: [moalo, pesa2], share: *most}
    - claim: On ZDT1 and ZDT2 it and MOEA/D lie close to the front, MOALO covers only a part, and PESA-II is badly spread
      checks:
        # Each by its own median run. Gaps at random give a spread of 0.7.
        - {indicator: igd_mean, statistic: median, problems: [zdt1, zdt2], below: 0.02}
        - {who: moead, indicator: igd_mean, statistic: median, problems: [zdt1, zdt2], below: 0.02}
        - {who: moalo, indicator: max_spread, statistic: median, problems: [zdt1, zdt2], below: 0.9}
        - {who: pesa2, indicator: spread, statistic: median, problems: [zdt1, zdt2], above: 0.7}
    - claim: Only it succeeds on ZDT3 and DTLZ1; on ZDT4 it is far ahead of MOEA/D and the other two fail
      checks: [{indicator: igd_mean, statistic: median, problems: [zdt3, zdt4, dtlz1], below: 0.05, beats: all, by: 2}]
    - claim: On ZDT6 the four fronts look alike, its own slightly better
      checks:
        - {indicator: igd_mean, statistic: median, problems: [zdt6], beats: all}
        - {indicator: igd_mean, statistic: median, problems: [zdt6], like: all, concession: true}
    - claim: On DTLZ2 MOEA/D is closest, both are far ahead of the other two, and PESA-II beats MOALO
      checks:
        - {who: moead, indicator: gd, problems: [dtlz2], beats: all, concession: true}
        - {indicator: gd, problems: [dtlz2], beats: [moalo, pesa2]}
        - {who: pesa2, indicator: gd, problems: [dtlz2], beats: [moalo]}
    - claim: "Spacing boxes: it and MOEA/D are narrowest on ZDT1, 3 and 6; MOEA/D and PESA-II on ZDT2"
      checks:
        - {indicator: spacing, statistic: scatter, problems: [zdt1, zdt3, zdt6], beats: [moalo, pesa2]}
        - {who: moead, indicator: spacing, statistic: scatter, problems: [zdt1, zdt3, zdt6], beats: [moalo, pesa2]}
        - {who: moead, indicator: spacing, statistic: scatter, problems: [zdt2], beats: [momsa, moalo], concession: true}
        - {who: pesa2, indicator: spacing, statistic: scatter, problems: [zdt2], beats: [momsa, moalo], concession: true}
    - claim: Its spacing box lies below the rivals' on ZDT4 and DTLZ1, and is lowest and narrowest on DTLZ2
      checks:
        - {indicator: spacing, problems: [zdt4, dtlz1, dtlz2], beats: all}
        - {indicator: spacing, statistic: scatter, problems: [dtlz2], beats: all}
    - claim: Its lead is clearer on the larger problems, ZDT1-3 (tested as a lead there)
      checks: [{indicator: gd, problems: [zdt1, zdt2, zdt3], beats: all}]
    - claim: It and MOEA/D beat the other two on both suites
      checks:
        - {indicator: gd, beats: [moalo, pesa2], share: *most}
        - {who: moead, indicator: gd, beats: [moalo, pesa2], share: *most}

# Printed outside the tables' cells, for the table of inconsistencies.
tallies: # wins/ties/losses of the proposed algorithm
  - {paper: sparrow, table: 5, rival: nsga2, printed: 6/0/2}
  - {paper: sparrow, table: 7, rival: mopso, printed: 8/0/0}
  - {paper: sparrow, table: 7, rival: mogwo, printed: 8/0/0}
quotes:
  - {paper: moth, where: Conclusion, problem: zdt1, algorithm: moead, indicator: max_spread, value: 1.518}
  - {paper: moth, where: Conclusion, problem: zdt1, algorithm: moalo, indicator: gd, value: 0.024}

# What to make of each study. `make` names a function below swarmfront/report/; `caption` says what it
# shows; `variants` widens the caption's protocol beyond the main runs; `timed` keeps what shows
# only CPU times out of the PDFs; any other key is an argument.

papers:
  squirrel:
    tables:
      1: {make: tables.results.table, caption: Generational distance.}
      2: {make: tables.results.table, caption: Spacing.}
      3: {make: tables.results.table, caption: Spread (the paper's DM).}
    figures:
      1:
        make: illustrations.diagrams.flowchart
        caption: The single-objective squirrel search.
        steps:
          - Scatter the squirrels
          - "Rank them: hickory, acorn, ordinary"
          - Glide to a better tree, or flee a predator
          - "In winter: relocate by Lévy flight"
          - Return the hickory squirrel
      2: {make: figures.fronts.grid, truth: true, caption: The true front and each algorithm's.}

  tern:
    tables:
      1:
        make: tables.results.table
        caption: IGD. The paper's best and worst rows are swapped, and are compared that way.
      2: {make: tables.results.table, caption: Hypervolume.}
    figures:
      1:
        make: illustrations.diagrams.flowchart
        caption: How the archive is updated.
        steps:
          - Archive the first non-dominated terns
          - Add the moved terns
          - Remove the dominated members
          - "If it overflows: delete in the fullest cell"
          - Return the archive
      2: {make: figures.fronts.grid, problems: [zdt1], caption: Fronts on ZDT1.}
      3: {make: figures.fronts.grid, problems: [zdt2], caption: Fronts on ZDT2.}

  mashoa:
    tables:
      1: {make: tables.setup.problems, caption: The test problems.}
      2: {make: tables.setup.variation, caption: The rivals' crossover and mutation.}
      3: {make: tables.setup.directions, caption: Reference directions and populations.}
      4: {make: tables.results.table, caption: IGD.}
      literal:
        make: tables.literal.table
        caption: >-
          Mean IGD (root form) under both readings of "MaxGen". The column of generations comes from
          the committed record of config/full-sample.yaml, with its seeds in brackets. The reading
          nearer to the published value is bold.
    figures:
      1:
        make: illustrations.concepts.reference_points
        caption: Reference directions, and how an unused one moves to the farthest member.
      2:
        make: figures.distributions.boxes
        indicator: igd_root
        n_obj: [8, 10, 15]
        caption: IGD with 8, 10 and 15 objectives.
      3:
        make: figures.fronts.grid
        problems: [dtlz2, dtlz4]
        n_obj: 10
        caption: Parallel coordinates with 10 objectives.
      4:
        make: figures.fronts.grid
        problems: [dtlz2, dtlz3]
        n_obj: 15
        caption: Parallel coordinates with 15 objectives.

  sparrow:
    tables:
      1: {make: tables.setup.problems, problems: &imop [imop1, imop2, imop3, imop4, imop5, imop6, imop7, imop8], caption: The test problems.}
      2: {make: tables.results.table, caption: Crowding distance (cd) against the entropy with k=2.}
      3: {make: tables.results.table, caption: Runtime against k.}
      4: {make: tables.results.table, caption: IGD.}
      5: {make: tables.results.table, caption: Spacing.}
      6: {make: tables.results.table, caption: Maximum spread.}
      7: {make: tables.results.table, caption: Runtime.}
      8: {make: tables.microgrid.units, caption: The microgrid's units.}
      9: {make: tables.microgrid.pollutants, caption: Emissions and the cost of treating them.}
      10:
        make: tables.results.table
        problems: [microgrid]
        caption: >-
          The microgrid. Our day is a substitute for the paper's, so the values are not comparable,
          and the ranking is only an indication. Hypervolume is a share of the box up to (1000, 200) RMB.
      k:
        make: tables.k_study.table
        problems: *imop
        caption: >-
          The k study. The mean under crowding distance, and the entropy's mean at each k as a multiple of it.
          The best k is bold. Against crowding distance, + is significantly better, − worse and = neither
          (rank-sum test, Holm's correction over the four k).
      gaps:
        make: tables.microgrid.gaps
        problems: [microgrid]
        caption: >-
          Each algorithm against the exact front of the substitute day. Hypervolume is given up to the
          paper's point and, as a share of the exact front's, up to 1.1 times that front's range. The gap in RMB is the most
          by which an exact schedule beats all of a run's schedules in one cost or the other.
    figures:
      1: {make: illustrations.entropy.roles, caption: "One generation's moves of the three roles, computed by the library."}
      2:
        make: illustrations.diagrams.flowchart
        caption: The multi-objective sparrow search.
        steps:
          - Scatter the flock; sort by rank and entropy
          - Set the threshold and shares (Eqs. 15, 16, 19)
          - Move explorers, followers and defenders
          - Merge with the archive, sort, keep the best
          - Return the first front
      3: {make: illustrations.concepts.ranks, caption: Ranked fronts and the crowding distance of a point.}
      4: {make: illustrations.entropy.example, case: tie, caption: "Equal crowding distances that the entropy separates, on our own coordinates."}
      5: {make: illustrations.entropy.example, case: near tie, caption: "Nearly equal crowding distances whose order the entropy reverses, on our own coordinates."}
      6: {make: illustrations.entropy.example, case: second pair, caption: "A tie at k=1 that k=2 breaks, on our own coordinates."}
      7: {make: illustrations.entropy.factor, caption: "The explorers' random factor, original and modified."}
      8: {make: illustrations.entropy.parameters, caption: The safety threshold and the shares of explorers and defenders.}
      9: {make: illustrations.concepts.merging, caption: "Merging, sorting and cutting of archive and population."}
      10: {make: figures.k_study.curves, caption: "Mean IGD against k, on logarithmic axes."}
      11: {make: figures.fronts.grid, problems: [imop1, imop2, imop3, imop4], caption: Fronts on IMOP1-4.}
      12: {make: figures.fronts.grid, problems: [imop5, imop6, imop7, imop8], caption: Fronts on IMOP5-8.}
      13: {make: illustrations.diagrams.microgrid, caption: The microgrid.}
      14: {make: figures.microgrid.day, caption: "Our substitute day and tariff, which differ from the paper's."}
      15:
        make: figures.microgrid.fronts
        problems: [microgrid]
        caption: Fronts and hypervolumes on the substitute day, whose input differs from the paper's.
      k:
        make: figures.k_study.summary
        problems: *imop
        front: imop2
        caption: >-
          The k study. Left: each run's IGD under the entropy, over the mean IGD under crowding distance. Above
          the line the entropy is worse. Diamonds are the same ratio of the published means, at k=2. Right:
          the median runs on one problem, over the true front in grey.
      dispatch:
        make: figures.microgrid.dispatch
        caption: The exact front's cheapest, knee and cleanest schedules on the substitute day.

  moth:
    tables:
      1: {make: tables.setup.problems, problems: [zdt1, zdt2, zdt3, zdt4, zdt6], caption: The two-objective problems.}
      2: {make: tables.setup.problems, problems: [dtlz1, dtlz2], caption: The three-objective problems.}
      3:
        make: tables.results.table
        variants: true
        caption: >-
          ZDT1 against the number of iterations. The paper names no statistic; its values equal the
          best run of its later tables, so ours are the best run too.
      4: {make: tables.setup.budgets, caption: Budgets and sizes.}
      5: {make: tables.results.table, caption: Generational distance and CPU time.}
      6: {make: tables.results.table, caption: Spacing.}
      7: {make: tables.results.table, caption: Spread.}
      8: {make: tables.results.table, caption: Maximum spread.}
    figures:
      1: {make: illustrations.concepts.dominance, caption: Dominance among three points.}
      2: {make: illustrations.concepts.crowding, caption: The crowding distance of a point.}
      3: {make: illustrations.concepts.indicator, name: gd, caption: What GD measures.}
      4: {make: illustrations.concepts.indicator, name: spacing, caption: What spacing measures.}
      5: {make: illustrations.concepts.indicator, name: spread, caption: What spread measures.}
      6: {make: figures.fronts.iterations, problem: zdt1, variants: true, caption: Fronts on ZDT1 as the iterations grow.}
      7: {make: figures.fronts.grid, problems: [zdt1, zdt2, zdt3, zdt4, zdt6], caption: Fronts on ZDT.}
      8: {make: figures.fronts.grid, problems: [dtlz1, dtlz2], caption: Fronts on DTLZ1 and DTLZ2.}
      9: {make: figures.distributions.boxes, indicator: spacing, problems: [zdt1, zdt2, zdt3, zdt4, zdt6], caption: Spacing on ZDT.}
      10: {make: figures.distributions.boxes, indicator: spacing, problems: [dtlz1, dtlz2], caption: Spacing on DTLZ1 and DTLZ2.}

readings:
  tables:
    squirrel: &reading
      make: tables.readings.table
      caption: >-
        Each reading's mean on pilot seeds, beside the published mean. A value within a factor of
        two of the published one is bold. Brackets count the runs that ended on a single point.
    tern: *reading
    mashoa: *reading
    sparrow: *reading
    moth: *reading
    grid:
      make: tables.readings.grid
      caption: >-
        The grids of MOPSO and MOSTOA beyond two objectives: 10 cells a side, the default, and 30. By IGD+
        on pilot seeds, beside random search.
    scales:
      make: tables.scales.forms
      caption: >-
        Which form each paper's numbers fit: the median factor between the rivals' published means
        and our pilot runs, each rival under its best-fitting reading. The form in use is bold.
    reference-sizes:
      make: tables.scales.reference_sizes
      caption: >-
        Which size of reference set the rivals' root-form IGD fits, as a factor. For the tern paper
        their pilot runs are rescored; the sharper test is MOGWO's worst run on ZDT2, against the
        single point (0, 1) onto which that algorithm can collapse. For MaSHOA the ideal points on DTLZ2 are compared with the
        rivals' least value on the spherical problems. The size in use is bold.

# Across the five papers; these need every default study.
findings:
  tables:
    verdicts: {make: tables.findings.verdicts, caption: The verdict on every published value.}
    agreement:
      make: tables.agreement.table
      caption: >-
        Agreement with the published means. Close means are within a factor of two (5% for hypervolume and
        maximum spread); chance is that count with our values shuffled among the algorithms of each problem.
        Factor is the median factor between ours and theirs. Order is the share of pairs of algorithms
        that we put in the published order, with its 95% interval over the seeds; chance gives one half.
        Wins are the published ones that remain, then all of ours. A reconstruction is no replication.
    advantage:
      make: tables.agreement.advantage
      caption: >-
        Each proposed algorithm under its strongest reading, against the strongest of its paper's rivals in
        a standard form, by IGD+ on the paper's own problems and budget. Both were chosen on pilot seeds.
        Ahead and behind count the problems with a significant difference. A is the chance that its run
        beats the rival's, averaged over the problems, and p is van Elteren's test over the seeds; the
        outcome has Holm's correction over the five rows.
    decisions:
      make: tables.agreement.decisions
      caption: All that we decided after seeing results of the reported seeds.
    recipes-leads:
      make: tables.reconstruction.leads
      caption: >-
        Leads from prototypes, tried on pilot seeds on every mean that they concern. One is confirmed if more
        means come within the margin, and their median factor falls to 2 or less.
    summary:
      make: tables.findings.summary
      caption: Published values and claims by their calibrated verdicts.
    claims:
      make: tables.findings.claims
      caption: >-
        The papers' claims, with the tests passed: on the paper's own table, on our calibrated runs, and
        on the reconstruction, which is no replication. Of the calibrated tests, "sig." pass significantly
        and "rev." are significantly reversed (rank-sum tests, Holm's correction within the claim). A dash
        means that it cannot be tested there.
    means:
      make: tables.findings.means
      caption: >-
        The distinct published means, and how many of ours are within a factor of two of them (5% for
        hypervolume and maximum spread), with the count by chance in brackets. Held out are the problems on which no recipe was chosen. A
        reconstruction is a hypothesis, and no replication.
    wins:
      make: tables.findings.wins
      caption: >-
        Instances on which the proposed algorithm has the best mean of its paper's headline indicator.
        Chance is one win in as many as there are algorithms. Our calibrated means of it against the
        published rivals show what it lost; its published means against
        our rivals show what they gained.
    causes:
      make: tables.findings.causes
      caption: >-
        The means that miss the margin when calibrated or reconstructed, by the changes that bring them
        within it. These are sufficient, and no proof of what anyone ran. Where a paper's recipe explains
        nothing, they are mere matches.
    recipes:
      make: tables.reconstruction.recipes
      caption: The main recipe of each reconstruction. These are hypotheses, and no replication.
    recipes-rival:
      make: tables.reconstruction.rival_recipes
      caption: >-
        Reconstructions with two recipes: the means within the margin, on the problems that the recipes
        were chosen on and on the others, with the counts by chance in brackets; and the share of pairs of
        algorithms in the published order.
    recipes-means:
      make: tables.reconstruction.side_by_side
      caption: Each mean under each recipe, for the reconstructions that have two.
    recipes-worth:
      make: tables.reconstruction.worth
      caption: Means within the margin under each reconstruction, whole and without each change.
    recipes-shifted:
      make: tables.reconstruction.shifted
      caption: >-
        The reconstructions with the optimum shifted, on up to ten seeds and three objectives: the
        factor by which the paper's headline indicator grows. The proposed algorithms are bold.
    recipes-screening:
      make: tables.reconstruction.screening
      caption: >-
        What was screened before each reconstruction was chosen: configurations in throwaway prototypes,
        configurations of an algorithm in the project, and those times the indicators and their forms.
    bounds:
      make: tables.findings.bounds
      caption: What no set of so many points can beat, beside the tern paper's means for MOSTOA.
    inconsistencies:
      make: tables.findings.inconsistencies
      caption: What the published values say about themselves.
    brief-squirrel: {make: tables.glance.table, paper: squirrel, caption: The squirrel paper in brief.}
    brief-tern: {make: tables.glance.table, paper: tern, caption: The tern paper in brief.}
    brief-mashoa: {make: tables.glance.table, paper: mashoa, n_obj: 3, caption: "MaSHOA's paper in brief; the problems have three objectives."}
    brief-sparrow: {make: tables.glance.table, paper: sparrow, caption: The sparrow paper in brief.}
    brief-moth: {make: tables.glance.table, paper: moth, caption: The moth paper in brief.}
  figures:
    glance-squirrel:
      make: figures.glance.figure
      paper: squirrel
      fronts: &zdt [zdt1, zdt2, zdt3, zdt4, zdt6]
      caption: >-
        The squirrel paper. Above: Squirrel's run with the median IGD, over the true front in grey. Below: GD in our
        calibrated runs (boxes are quartiles; smaller is better), beside the published means. A replication would have
        each diamond at its box. A box that leaves the axis has runs with a GD of 0: single points on the front. Rings are the means under our reconstruction, which is a hypothesis.
    glance-tern:
      make: figures.glance.figure
      paper: tern
      fronts: *zdt
      caption: >-
        The tern paper. Above: MOSTOA's median run, over the true front. Below: IGD in our calibrated runs, beside
        the published means and those of our reconstruction, which is a hypothesis.
    glance-mashoa:
      make: figures.glance.figure
      paper: mashoa
      fronts: [dtlz1, dtlz2, dtlz3, dtlz4, dtlz7]
      n_obj: [3, 10]
      caption: >-
        MaSHOA's paper, for two of its five numbers of objectives M. Above: MaSHOA's median run, with a line for each
        point, over the true front's range in grey. Below: IGD in our calibrated runs, beside the published means
        and those of our reconstruction, which is a hypothesis.
    glance-sparrow:
      make: figures.glance.figure
      paper: sparrow
      fronts: [imop1, imop2, imop3, imop4, imop5]
      caption: >-
        The sparrow paper. Above: Sparrow's median run on the first five problems, over the true front. Below: IGD in our
        calibrated runs, beside the published means and those of our reconstruction, which is a hypothesis.
    glance-moth:
      make: figures.glance.figure
      paper: moth
      fronts: *zdt
      caption: >-
        The moth paper. Above: MOMSA's median run on the problems with two objectives, over the true front. Below: GD in our
        calibrated runs, beside the published means and those of our reconstruction, which is a hypothesis.
    ranks:
      make: figures.ranks.figure
      caption: >-
        The published ranking and ours. A line is an algorithm's mean rank over its paper's problems and
        indicators, with the proposed one in orange; level lines would be a replication. Below each protocol
        stands the share of pairs in the published order, of which chance gives one half. A reconstruction
        is a hypothesis, and no replication.
    overview:
      make: figures.overview.figure
      caption: >-
        Our distinct means against the published ones. Each moves from its calibrated value (open) to
        its value under the paper's reconstruction (filled), which is a hypothesis and no replication.
        The band is a factor of two; smaller means than 0.00001 are drawn there. The bars count the means
        within the margin, and the marks what shuffling the algorithms gives.
    worth:
      make: figures.overview.worth
      caption: >-
        What each change of a reconstruction is worth: the means that leave the margin when it alone is
        taken out, beside those that leave it if the algorithms are shuffled. A change whose bar ends at
        its mark only moves a scale. MaSHOA's long runs were varied only up to five objectives.

#import "evidence.typ": *

= Results

== Does the text give the tables?

#ref(label("overview")) shows every distinct mean, and @means counts them.
#results(() => {
  let all(column, group) = means(column, paper: "all", group: group)
  let wins(paper) = row("wins", paper: paper)
  [
    As printed, #all("calibrated", "proposed") of the proposed algorithms' #all("means", "proposed") means are within the
    margin, and #all("calibrated", "rivals") of the rivals' #all("means", "rivals").
    #given(2 * means("calibrated", paper: "sparrow", group: "proposed") > all("calibrated", "proposed"))[
      Most of the first count is Sparrow's.]
    So the rivals miss about as often as the new algorithms, although they are standard methods that we can test
    against other libraries. That points to the protocols as much as to the new methods.

    The two kinds of miss point in opposite directions, and both erase a win. The proposed algorithm has the best mean
    on #total("wins", "published") instances in the papers and on #total("wins", "ours") in our runs. @wins separates the causes.
    #given(
      ("squirrel", "tern", "mashoa").all(p => wins(p).ours_against_theirs < wins(p).theirs_against_ours),
    )[Squirrel, MOSTOA and MaSHOA lose mainly because they are worse in our hands: their published means would still beat our rivals on
      #listed(("squirrel", "tern", "mashoa").map(p => [#wins(p).theirs_against_ours of #wins(p).instances])) instances.]
    #given(
      ("sparrow", "moth").all(p => wins(p).ours_against_theirs > wins(p).theirs_against_ours),
    )[Sparrow and MOMSA lose mainly because our rivals are stronger. Our MOMSA beats the published rivals on
      #wins("moth").ours_against_theirs of #wins("moth").instances problems, and the published MOMSA beats our rivals on #wins("moth").theirs_against_ours.]
  ]
})

#here("overview")
#here("means")
#here("wins")

Some of the tables can be checked without any run (@inconsistencies). The tern paper's rows for the best and the worst IGD are
swapped, and we compare them that way. The moth paper states ten runs, but some of its blocks of best, worst, mean and
deviation cannot arise from ten values. Neither changes a conclusion. A third check does. A set of 100 points cannot cover a
front arbitrarily well: dynamic programming gives the largest possible hypervolume, and exact clustering a floor for IGD.
#results(() => {
  let beyond(size) = data.tables.bounds.filter(row => {
    let (value, bound) = (row.published, row.at("bound for " + size + " points"))
    if row.indicator == "hv" { value - 0.0005 > bound } else { value < bound }
  }).len()
  given(beyond("200") == 0 and beyond("100") > 4)[
    Of the #data.tables.bounds.len() means of MOSTOA for which we have a bound, #beyond("100") lie beyond what the stated archive of 100
    can reach, and none beyond what 200 can (@bounds). The bounds on IGD rest on the inferred size of the reference set; those on
    hypervolume do not.]
})

#here("inconsistencies")
#here("bounds")

== What would give the tables?

@recipes lists the main recipes, and #ref(label("worth")) what each change is worth.
#results(() => {
  let all(column) = means(column, paper: "all")
  let open = rows("causes", cause: "unexplained").len()
  [
    They bring #all("reconstructed") means within the margin, up from #all("calibrated"). On the held-out problems the count rises
    from #all("held_out_calibrated") to #all("held_out_reconstructed") of #all("held_out").
    #given(
      (all("held_out_reconstructed") - all("held_out_calibrated")) / all("held_out")
        < (all("reconstructed") - all("calibrated")) / all("means"),
    )[That is a smaller gain than on the fitted ones, as any search must expect.]
    Of the #data.tables.causes.len() means that miss under one protocol or the other, #(data.tables.causes.len() - open) have a cause
    (@causes). The other #open are unexplained, and the project's table of causes lists what was tried for each.
  ]
})

#here("recipes")
#here("worth")

=== Squirrel: a floor, not a lead

#results(() => {
  let gd(problem) = mean-of("squirrel", "squirrel", problem: problem, indicator: "gd")
  let recipe(name) = row("recipes-worth", paper: "squirrel", recipe: name, without: none)
  let held(name) = recipe(name).close - recipe(name).fitted_close
  [
    #given(gd("zdt4").ours > 1000 * gd("zdt4").value and gd("zdt2").ours > 100 * gd("zdt2").value)[
      As printed, Squirrel does not converge on ZDT4, where its GD is #num(gd("zdt4").ours) against a published
      #num(gd("zdt4").value), and some of its runs on ZDT2 go wild (@squirrel-table-1).] The published table has a peculiar
    shape: on each problem, four very different algorithms score nearly the same. That is what one sees when all have converged
    and GD measures only the distance between the points of a coarse reference set.
    #given(worth("squirrel", "even") > 5 and worth("squirrel", "mean") > 5)[
      With GD as a mean against 500 reference points, as in the NSGA-II paper, the floor is at the published height; these two changes
      are worth #worth("squirrel", "mean") and #worth("squirrel", "even") means.] On that floor, a lead in GD says nothing about
    convergence.

    But all four must reach the floor in 100 generations, and the paper does not state the number of variables. We compared three
    recipes (@recipes-rival). With two variables the algorithms need almost no change. With ten, or the usual thirty, Squirrel needs
    its winter on a small gap, as the paper's reasoning has it, and MOPSO needs Yarpiz's settings.
    #given(held("thirty") < calc.min(held("main"), held("ten")) and calc.abs(held("main") - held("ten")) < 3)[
      The held-out problems speak against thirty variables (#held("thirty") of #(recipe("main").means - recipe("main").fitted) means), and cannot
      tell two (#held("main")) from ten (#held("ten")).]
    #given(rows("causes", paper: "squirrel", algorithm: "squirrel", indicator: "spacing", cause: "unexplained").len() == 4)[
      Nothing that we tried gives Squirrel's spacing on four of the five problems, where its claimed lead is largest.]
  ]
})

#here("squirrel-table-1")
#here("recipes-rival")

=== MOSTOA: mutation, and 200 points

#results(() => {
  let own = means-of("tern", "mostoa")
  let igd = means-of("tern", "mostoa", indicator: "igd")
  let moved = rows("recipes-shifted", paper: "tern", recipe: "main", algorithm: "mostoa").map(row => row.ratio)
  [
    #given(igd.filter(row => "ended on one point" in row.reason).len() >= 3)[
      As printed, MOSTOA's runs often end on a single point, because @tern-move cannot leave zero.] Its mean IGD is a median of
    #num(median(igd.map(row => row.ours / row.value))) times the published one (@tern-table-1).
    #given(own.all(row => row.reconstructed_verdict in ("reproduced", "close")))[
      With polynomial mutation, one spiral for each tern, and an archive of 200 that is cut by crowding distance, all #own.len() of its
      means come within the margin, the #own.filter(row => not row.fitted).len() held-out ones included.] The largest factor between ours and a
    published IGD is then #num(calc.max(..igd.map(row => apart(row.reconstructed, row.value)))). Mutation and crowding distance are not in
    the paper, and it states an archive of 100.
    #given(row("recipes-worth", paper: "tern", recipe: "code", without: none).close >= 30)[
      The recipe is not unique: one with the original program's move in place of @tern-move fits nearly as well.]

    #given(means("calibrated", paper: "tern", group: "rivals") > 15 and worth("tern", "yarpiz") > 5)[
      Most means of MOGWO and MSSA come out as printed, which supports our reading of the indicators. The MOEA/D column fits
      Yarpiz's program, which is worth #worth("tern", "yarpiz") means.]
    #given(means-of("tern", "moead", indicator: "igd").all(row => row.verdict == "better"))[
      The MOEA/D of Zhang and Li is far better than that column on all five problems.]
    #given(calc.min(..moved) > 100)[
      The recipe gives the tables, but not a good optimiser: with the optimum shifted, its IGD grows by a factor of
      #num(calc.min(..moved)) or more on every problem (@recipes-shifted).]
  ]
})

#here("tern-table-1")
#here("recipes-shifted")

=== MaSHOA: a long budget for one side

#results(() => {
  let cell(problem, n_obj) = mean-of("mashoa", "mashoa", problem: problem, n_obj: n_obj)
  let budget(algorithm) = rows("mashoa-literal", algorithm: algorithm)
  let nearer(algorithm) = budget(algorithm).filter(row => row.literal_factor < row.configured_factor).len()
  let few = means-of("mashoa", "mashoa", problem: ("dtlz1", "dtlz3"), n_obj: (3, 5))
  let moved = rows("recipes-shifted", paper: "mashoa", algorithm: "mashoa").map(row => row.ratio)
  let left = rows("causes", paper: "mashoa", algorithm: "mashoa", reconstructed_close: false)
  [
    #given(few.all(row => row.ours > 10 * row.value))[
      As printed, MaSHOA stalls on the two problems with many local fronts. On DTLZ3 with three objectives its IGD is
      #num(cell("dtlz3", 3).ours), against a published #num(cell("dtlz3", 3).value) (@mashoa-table-4).] The evidence on the budget is
    divided (@mashoa-literal).
    #given(nearer("mashoa") > 12 and nearer("nsga3") < 13 and nearer("moead") < 13)[
      Generations are nearer than evaluations to the published value in #nearer("mashoa") of MaSHOA's #budget("mashoa").len() cells, but in only
      #nearer("nsga3") of NSGA-III's and #nearer("moead") of MOEA/D's.] So the recipe gives generations to MaSHOA alone. It adds the mutation that
    the paper lists for the rivals, and follows the listing on when to take Lévy steps.
    #given(few.all(row => apart(row.reconstructed, row.value) < 1.25))[
      That brings DTLZ1 and DTLZ3 with three and five objectives to within 25% of the published values.]
    #given(calc.max(..moved) < 1.2)[Unlike the tern's, this recipe is indifferent to a shifted optimum.]

    #given(means("held_out_reconstructed", paper: "mashoa", group: "proposed") <= means("held_out_calibrated", paper: "mashoa", group: "proposed"))[
      It gains nothing on the held-out instances, however],
    #given(left.all(row => row.reconstructed < row.published))[because in all #left.len() cells that it misses, it is _better_ than published.]
    #given(means-of("mashoa", "nsga3", problem: "dtlz7").all(row => row.value > 10 * row.ours))[
      On DTLZ7 even NSGA-III is published as over ten times worse than ours with every number of objectives, which suggests another problem
      or reference set there.] For the MOEA/D column the best candidate was a version without mutation. We put little weight on it: it
    contradicts the paper's own settings, and
    #given(means-of("mashoa", "moead", problem: "dtlz3").all(row => row.reconstructed > 2 * row.value))[it overshoots on all of DTLZ3.]
  ]
})

#here("mashoa-table-4")

=== Sparrow: the tables come out, and the main idea does not

#results(() => {
  let igd(variant) = rows("verdicts", paper: "sparrow", table: 2, variant: variant, indicator: "igd")
  let pairs = igd("cd").zip(igd("k=2"))
  let rival(problem) = mean-of("sparrow", "nsga2", problem: problem, indicator: "igd")
  let gaps(indicator) = rows("sparrow-gaps", indicator: indicator).sorted(key: row => row.ours)
  [
    This paper's text suffices. #means("calibrated", paper: "sparrow", group: "proposed") of Sparrow's
    #means("means", paper: "sparrow", group: "proposed") means are within the margin (@sparrow-table-4), and no change that we screened
    improved the count on the fitted problems, so its recipe is empty. Yet two of its conclusions turn around.

    #given(pairs.all(((plain, entropy)) => plain.ours < entropy.ours))[
      *Plain crowding distance has a smaller mean IGD than the entropy on all #pairs.len() problems* (@sparrow-table-2)], where the paper has it
    smaller on #pairs.filter(((plain, entropy)) => plain.value < entropy.value).len(). Of the #claim("sparrow", 4).checks tests of that claim, in IGD
    and spacing, none passes and #claim("sparrow", 4).reversed are significantly reversed.
    #given(pairs.filter(((plain, entropy)) => entropy.verdict in ("reproduced", "close")).len() >= 7 and pairs.filter(((plain, _)) => plain.verdict == "better").len() >= 2)[
      The difference lies in the baseline: our entropy column matches the paper's, and our crowding distance is better than its.] A likely reason
    why @entropy does not help is that it scores a point next to a wide gap as crowded, since the point is far from the middle of its span. Such
    a point is the one that should stay.

    #given(("imop2", "imop6").all(problem => rival(problem).value > 4 * rival(problem).ours) and claim("sparrow", 23).passed == 0)[
      The lead over NSGA-II rests on IMOP2 and IMOP6, where the published NSGA-II is #num(rival("imop2").value / rival("imop2").ours, digits: 2) and
      #num(rival("imop6").value / rival("imop6").ours, digits: 2) times worse than ours. Without those two failures it is gone.]

    On our substitute day for the microgrid there is no clear winner (@sparrow-gaps, #ref(label("sparrow/figure-15"))).
    #given(gaps("igd_mean").first().algorithm == "sparrow" and gaps("gap_rmb").first().algorithm == "sparrow")[
      Sparrow has the best IGD, #num(gaps("igd_mean").first().ours), and the smallest gap to the exact front, #num(gaps("gap_rmb").first().ours) RMB a day.]
    #given(gaps("hv").last().algorithm == "nsga2" and gaps("hv_share").last().ours < 1.03 * row("sparrow-gaps", algorithm: "sparrow", indicator: "hv_share").ours)[
      NSGA-II has the largest hypervolume up to the paper's reference point, but with a point at the front's own ends its lead is under 3%.]
    #given(gaps("hv_share").last().ours < 0.9)[All four stay well short of the exact front.]
  ]
})

#here("sparrow-table-2")
#here("sparrow-table-4")
#here("sparrow-gaps")
#here("sparrow/figure-15")

=== MOMSA: better than published

#results(() => {
  let counts = row("summary", paper: "moth")
  let gd = means-of("moth", "momsa", indicator: "gd", problem: ("zdt1", "zdt2", "zdt3"))
  [
    #given(counts.better > 5 * counts.worse)[
      Here the misses go the other way. Our runs are better than #counts.better published values and worse than #counts.worse.] Two things
    explain much of that. The paper cites the multi-objective water cycle algorithm @sadollah2015, whose public program comes with scripts for the
    indicators. Its spacing finds each point's nearest neighbour in a list without that point, and then uses the index in the list with it.
    Half of the time it so measures the distance to an unrelated point, and the result reflects the front's length more than its evenness.
    #given(data.tables.at("recipes-worth").filter(row => row.paper == "moth" and row.without != none).all(row => row.worth_fitted + row.worth_held_out <= worth("moth", "signed")))[
      That script is the recipe's most valuable change, with #worth("moth", "signed") means (@moth-table-6).] Yarpiz's versions of MOEA/D and PESA-II
    are worth #worth("moth", "yarpiz").
    #given(worth("moth", "fifty") < 0)[
      Their default population of 50 looked right on pilot seeds, and costs #calc.abs(worth("moth", "fifty")) means on the reported ones. We have left it in the
      recipe, because to take it out now would be to fit the held-out problems.]

    #given(gd.all(row => row.value > 10 * row.reconstructed))[
      MOMSA's own column stays largely open: on ZDT1 to ZDT3 our GD is over ten times smaller than published, even reconstructed.]
    #given(rows("causes", paper: "moth", indicator: "max_spread", cause: "unexplained").len() > 10)[
      So does maximum spread, whose published values fit none of the public scripts that we tried.]
  ]
})

#here("moth-table-6")

== The claims

@claims gives each claim's verdict, beside its verdict on the paper's own table and on the reconstruction, and @summary the totals.
#results(() => {
  let with(column, verdict) = data.tables.claims.filter(row => row.at(column) == verdict).len()
  let again(paper) = [#total("claims", "published_passed_again", paper: paper) of #total("claims", "published_passed", paper: paper)]
  let testable = data.tables.claims.filter(row => row.verdict != "not testable" and row.on_published != "not testable")
  let (theirs, all) = (testable.map(row => row.published_passed).sum(), testable.map(row => row.published_checks).sum())
  [
    As printed, #with("verdict", "holds") claims hold, #with("verdict", "holds in part") hold in part and #with("verdict", "fails") fail;
    #with("verdict", "not testable") cannot be tested.
    #given(theirs > 0.8 * all)[The papers describe their own tables fairly: those pass #theirs of the #all tests that can be run on them.]
    Only these #theirs can fail to replicate, and #total("claims", "published_passed_again") of them pass again in our runs. Of all
    #total("claims", "checks") tests, #total("claims", "reversed") are significantly reversed.
    #given(rows("claims", paper: "tern").all(row => row.reconstructed in ("holds", "not testable")) and claim("mashoa", 7).reconstructed == "holds")[
      Under the reconstructions every testable claim of the tern paper holds, and so does MaSHOA's overall claim. The claims are then true of
      a protocol, but not of the one that the papers describe, and the rivals in it are weak.]
  ]
})

#here("summary")

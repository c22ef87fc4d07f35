#import "evidence.typ": *

= Results

== Does the text give the tables?

#ref(label("ranks")) shows each paper's ranking under the three protocols, and @agreement measures the agreement.
#results(() => {
  let (text, fitted) = (agreed("all", "literal"), agreed("all", "calibrated"))
  let wins(paper) = row("wins", paper: paper)
  [
    The literal protocol brings #beside(text.close, text.chance) of the #text.means means within the margin, and the calibrated one
    #beside(fitted.close, fitted.chance). #given(fitted.chance > 0.8 * fitted.close)[So most of either count is chance.]
    #given(("mashoa", "sparrow").all(p => agreed(p, "literal").close < agreed(p, "calibrated").close - 20))[
      The step between the two is a finding of its own: two papers' tables do not use their printed equations.] The sparrow paper prints IGD in the root form
    and its tables fit the mean; MaSHOA's prints the mean and its table fits the root form, against reference sets whose sizes we fitted.
    #given(data.papers.keys().filter(p => agreed(p, "calibrated").order_low > agreed(p, "calibrated").order_by_chance) == ("sparrow", "moth"))[
      Even calibrated, only the sparrow and moth papers' algorithms come out in an order that beats chance],
    #given(("squirrel", "tern", "mashoa").all(p => agreed(p, "calibrated").order < 0.5))[and in the other three most pairs are reversed.]

    The proposed algorithm has the best mean on #total("wins", "published") instances in the papers, on #total("wins", "literal") under the literal protocol and on
    #total("wins", "ours") under the calibrated one; chance would give #fixed(total("wins", "chance"), 0). @wins separates the causes.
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

#here("ranks")
#here("agreement")
#here("wins")

An author would ask whether we gave the algorithm its best chance. So for each we took the reading that was strongest on pilot seeds, and set it
against the strongest of its paper's rivals in a standard form, on the paper's problems and budget (@advantage).
#results(() => {
  let with(outcome) = rows("advantage", outcome: outcome).map(row => name(data.papers.at(row.paper).proposed))
  [
    #given(with("behind").len() == 4)[#listed(with("behind")) are significantly behind.]
    #given(row("advantage", paper: "squirrel").outcome == "ahead")[Squirrel is ahead of #name(row("advantage", paper: "squirrel").rival), if its winter starts on a small gap, as the paper
      reasons but does not print.] That winter sends members to the lower bound, where the optimum of four of its five problems lies.
    On single problems they are significantly ahead #total("advantage", "ahead") times and behind #total("advantage", "behind") times, of #total("advantage", "problems").
  ]
})

#here("advantage")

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
  let kind(name) = rows("causes", kind: name).len()
  let held(protocol) = beside(all("held_out_" + protocol), all("held_out_" + protocol + "_chance"))
  let (before, after) = (agreed("all", "calibrated"), agreed("all", "reconstructed"))
  [
    They raise the order from #fixed(before.order, 2) to #fixed(after.order, 2), and bring #beside(after.close, after.chance) means within the margin. Of the
    #all("held_out") held-out means, #held("calibrated") are close when calibrated and #held("reconstructed") reconstructed (@means). The proposed
    algorithms then win #after.wins times, but only #after.kept_wins of these are wins that the papers print.
    Of the #data.tables.causes.len() means that miss when calibrated or reconstructed, #kind("cause") have a cause (@causes). Another #kind("match only") fit under a recipe
    that explains nothing, #kind("made by the recipe") miss only because of a recipe, and #kind("unexplained") fit under nothing that we tried.
    @recipes-leads has four further leads, which we tried on pilot seeds.
  ]
})

#here("recipes")
#here("worth")
#here("recipes-leads")

=== Squirrel: no explanation

#results(() => {
  let gd(problem) = mean-of("squirrel", "squirrel", problem: problem, indicator: "gd")
  [
    #given(gd("zdt4").ours > 1000 * gd("zdt4").value and gd("zdt2").ours > 100 * gd("zdt2").value)[
      Squirrel does not converge on ZDT4, where its GD is #num(gd("zdt4").ours) against a published
      #num(gd("zdt4").value), and some of its runs on ZDT2 go wild (@squirrel-table-1).] The published table has a peculiar
    shape: on each problem, four very different algorithms score nearly the same. That is what one sees when all have converged
    and GD measures only the distance between the points of a coarse reference set.
    #given(worth("squirrel", "even") > 5 and worth("squirrel", "mean") > 5)[
      With GD as a mean against 500 reference points, as in the NSGA-II paper, the floor is at the published height.] On that floor, a lead in GD says nothing about
    convergence.

    But all four must reach the floor in 100 generations, and the paper does not state the number of variables. We compared three
    recipes (@recipes-rival). With two variables the algorithms need almost no change. With ten, or the usual thirty, Squirrel needs
    its winter on a small gap, as the paper's reasoning has it, and MOPSO needs Yarpiz's settings.
    #given(standing("squirrel") == "explains nothing")[*The main recipe explains nothing.*] It brings
    #beside(agreed("squirrel", "reconstructed").close, agreed("squirrel", "reconstructed").chance) means within the margin, and moves the order from
    #fixed(agreed("squirrel", "calibrated").order, 2) to #fixed(agreed("squirrel", "reconstructed").order, 2): it only puts all four algorithms on one floor.
    We report it because we had declared it.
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
      MOSTOA's runs often end on a single point, because @tern-move cannot leave zero.] Its mean IGD is a median of
    #num(median(igd.map(row => row.ours / row.value))) times the published one (@tern-table-1).
    #given(own.all(row => row.reconstructed_verdict in ("reproduced", "close")))[
      With polynomial mutation, one spiral for each tern, and an archive of 200 that is cut by crowding distance, it matches its column on
      the held-out problems too.] The largest factor between ours and a published IGD is then #num(calc.max(..igd.map(row => apart(row.reconstructed, row.value)))). Mutation and crowding distance are not in
    the paper, and it states an archive of 100.
    #given(row("recipes-worth", paper: "tern", recipe: "code", without: none).order > 0.8 and worth("tern", "mutation", recipe: "code") <= 0)[
      But the tables do not prove a mutation. A recipe with the original program's move in place of @tern-move fits nearly as well, and there mutation is worth nothing.]

    #given("order" in standing("tern") and worth("tern", "yarpiz") > 5)[
      With Yarpiz's program as MOEA/D, the recipe explains the paper: the order rises from #fixed(agreed("tern", "calibrated").order, 2) to
      #fixed(agreed("tern", "reconstructed").order, 2).]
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
  let typical(column) = median(budget("mashoa").map(row => row.at(column)))
  let sphere = rows("causes", paper: "mashoa", problem: "dtlz7").filter(row => "sphere" in row.cause)
  let few = means-of("mashoa", "mashoa", problem: ("dtlz1", "dtlz3"), n_obj: (3, 5))
  let moved = rows("recipes-shifted", paper: "mashoa", algorithm: "mashoa").map(row => row.ratio)
  let left = rows("causes", paper: "mashoa", algorithm: "mashoa", reconstructed_close: false)
  [
    #given(few.all(row => row.ours > 10 * row.value))[
      Calibrated, MaSHOA stalls on the two problems with many local fronts. On DTLZ3 with three objectives its IGD is
      #num(cell("dtlz3", 3).ours), against a published #num(cell("dtlz3", 3).value) (@mashoa-table-4).] The evidence on the budget is
    divided (@mashoa-literal).
    #given(nearer("mashoa") > 12 and nearer("nsga3") < 13 and nearer("moead") < 13)[
      Generations are nearer than evaluations to the published value in #nearer("mashoa") of MaSHOA's #budget("mashoa").len() cells, but in only
      #nearer("nsga3") of NSGA-III's and #nearer("moead") of MOEA/D's.]
    #given(typical("configured_factor") < typical("literal_factor"))[
      That count rests on one to three seeds a cell, and MaSHOA's median factor favours evaluations, #num(typical("configured_factor")) against #num(typical("literal_factor")).]
    The recipe gives generations to MaSHOA alone. It adds the mutation that
    the paper lists for the rivals, and follows the listing on when to take Lévy steps.
    #given(few.all(row => apart(row.reconstructed, row.value) < 1.25))[
      That brings DTLZ1 and DTLZ3 with three and five objectives to within 25% of the published values.]
    #given(calc.max(..moved) < 1.2)[Unlike the tern's, this recipe is indifferent to a shifted optimum.]

    #given("order" in standing("mashoa"))[It explains the order, which rises from #fixed(agreed("mashoa", "calibrated").order, 2) to #fixed(agreed("mashoa", "reconstructed").order, 2).]
    #given(means("held_out_reconstructed", paper: "mashoa", group: "proposed") <= means("held_out_calibrated", paper: "mashoa", group: "proposed"))[
      MaSHOA's own means come no nearer on the held-out instances, however],
    #given(left.all(row => row.reconstructed < row.published))[because in all #left.len() cells that it misses, it is _better_ than published.]
    #given(means-of("mashoa", "nsga3", problem: "dtlz7").all(row => row.value > 10 * row.ours))[
      On DTLZ7 even NSGA-III is published as over ten times worse than ours with every number of objectives.]
    #given(sphere.len() >= 5)[The values fit another reference: against the unit sphere, the front of DTLZ2 to DTLZ4, the median factor of all three columns falls on pilot seeds from
      #num(data.tables.at("recipes-leads").first().calibrated_factor) to #num(data.tables.at("recipes-leads").first().lead_factor).] If that is what happened, these five rows reward
    being near the wrong surface. We know no source for it, so it enters no recipe.
    #given(rows("recipes-leads", paper: "mashoa", outcome: "rejected").len() == 2)[Two leads that the rivals are jMetal's were rejected.] For the MOEA/D column the best candidate was a version without mutation. We put little weight on it: it
    contradicts the paper's own settings, and
    #given(means-of("mashoa", "moead", problem: "dtlz3").all(row => row.reconstructed > 2 * row.value))[it overshoots on all of DTLZ3.]
  ]
})

#here("mashoa-table-4")

=== Sparrow: the tables mostly come out, and the main idea does not

#results(() => {
  let igd(variant) = rows("verdicts", paper: "sparrow", table: 2, variant: variant, indicator: "igd")
  let pairs = igd("cd").zip(igd("k=2"))
  let rival(problem) = mean-of("sparrow", "nsga2", problem: problem, indicator: "igd")
  let gaps(indicator) = rows("sparrow-gaps", indicator: indicator).sorted(key: row => row.ours)
  [
    #given(agreed("sparrow", "calibrated").factor < 1.25)[Once IGD is read as a mean, this paper's text mostly suffices]: the median factor is
    #num(agreed("sparrow", "calibrated").factor), and the order #fixed(agreed("sparrow", "calibrated").order, 2) (@sparrow-table-4). Its recipe has one change. MOGWO deletes as
    Yarpiz's MOPSO does, whose settings the paper gives it, which is worth #worth-words("sparrow", "deletion"). #given(standing("sparrow") == "explains nothing")[That mends one column, but neither the paper's order nor its scale, so by our rule the recipe explains nothing.] Two of the
    paper's conclusions turn around.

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

=== MOMSA: another scale

#results(() => {
  let counts = row("summary", paper: "moth")
  let rivals-better = rows("verdicts", paper: "moth", verdict: "better").filter(row => row.algorithm != "momsa").len()
  let rival-gd = means-of("moth", "moead", indicator: "gd")
  let fitting = rival-gd.filter(row => apart(row.reconstructed, row.value) <= 2).len()
  let gd = means-of("moth", "momsa", indicator: "gd", problem: ("zdt1", "zdt2", "zdt3"))
  [
    #given(counts.better > 5 * counts.worse)[
      Here the misses go the other way. Calibrated, our runs are better than #counts.better published values and worse than #counts.worse], but
    #given(2 * rivals-better > counts.better)[#rivals-better of the better ones are the rivals'.] Two things move the values to the published scale. The paper cites the multi-objective water cycle algorithm @sadollah2015, whose public program comes with scripts for the
    indicators. Its spacing finds each point's nearest neighbour in a list without that point, and then uses the index in the list with it.
    Half of the time it so measures the distance to an unrelated point, and the result reflects the front's length more than its evenness.
    #given(data.tables.at("recipes-worth").filter(row => row.paper == "moth" and row.without != none).all(row => row.worth_fitted + row.worth_held_out <= worth("moth", "signed")))[
      That script is the recipe's most valuable change, with #worth-words("moth", "signed"), as @moth-table-6 shows.] Yarpiz's versions of MOEA/D and PESA-II
    are worth #worth-words("moth", "yarpiz"), #given(2 * fitting < rival-gd.len())[but that MOEA/D's GD fits on only #fitting of #rival-gd.len() problems, so we do not say that it was the program.]
    #given(standing("moth") == "mends the scale")[*The recipe mends the scale, but not the order*]: the median factor falls from
    #num(agreed("moth", "calibrated").factor) to #num(agreed("moth", "reconstructed").factor), and the order goes from #fixed(agreed("moth", "calibrated").order, 2) to
    #fixed(agreed("moth", "reconstructed").order, 2).
    #given(worth("moth", "fifty") < 0)[
      The rivals' default population of 50 looked right on pilot seeds, and does harm on the reported ones. We have left it in the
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
    Calibrated, #with("verdict", "holds") claims hold, #with("verdict", "holds in part") hold in part and #with("verdict", "fails") fail;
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

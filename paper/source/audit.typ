#import "evidence.typ": *

== Does the algorithm work?

=== What the algorithms exploit

#ref(label("audit/losses")) shows what each change of variables costs.
#results(() => {
  let hurt(algorithm) = rows("audit-effects", algorithm: algorithm, exact_symmetry: true, change: "worse").map(row => row.problem).dedup().len()
  let loss(algorithm, transform) = row("audit-losses", algorithm: algorithm, transform: transform)
  let ablation(variant, transform) = row("audit-ablations", variant: variant, transform: transform)
  let five = ("squirrel", "mostoa", "sparrow", "momsa")
  [
    #given(("nsga2", "nsga3", "moead", "pesa2", "mopso", "mashoa", "random").all(a => hurt(a) == 0))[
      No exact symmetry significantly hurts the four genetic algorithms, MOPSO, MaSHOA or random search.]
    #given(five.all(a => hurt(a) > 0))[
      It does hurt #listed(five.map(a => [#name(a) on #hurt(a)])) of the #loss("nsga2", "shifted").problems problems], and the three
    animal-named rivals on #listed(("mogwo", "mssa", "moalo").map(a => str(hurt(a)))). The pattern follows from the equations.
    #given(loss("squirrel", "translated").worse == 0 and loss("squirrel", "mirrored").worse > 0)[
      Squirrel is indifferent to translation and suffers under mirroring, since @relocation aims at the lower bound.]
    #given(("mostoa", "sparrow").all(a => loss(a, "translated").ratio > loss(a, "mirrored").ratio))[
      MOSTOA and Sparrow suffer more under translation, since they multiply positions and so aim at the origin.]
    Translated IMOP loses part of its front to rounding, whatever the algorithm. We do not count it as a symmetry, which we decided after
    seeing results; the advice below does not depend on that.

    #given(data.names.keys().all(a => loss(a, "shifted").ratio <= loss("sparrow", "shifted").ratio))[
      Shifting costs Sparrow the most, a factor of #num(loss("sparrow", "shifted").ratio, digits: 2) in IGD+ against
      #num(loss("nsga2", "shifted").ratio, digits: 2) for NSGA-II.] Its followers move all coordinates by the same amount, which is ideal when
    all optimal values are equal, as they are in its paper's problems.

    @audit-ablations switches off the mechanisms that the papers credit.
    #given(ablation("no season", "plain").worse > 2 and ablation("no season", "shifted").worse == 0)[
      Without its winter Squirrel is significantly worse on #ablation("no season", "plain").worse of five problems, but on none once the optimum
      is off the bound.]
    #given(ablation("no roulette", "plain").worse == 0 and ablation("fixed points", "plain").ratio < 1)[
      Its roulette is no better than crowding distance, and MaSHOA is on average a little better with fixed reference points.]
    #given(ablation("lasting points", "plain").ratio > ablation("fixed points", "plain").ratio)[
      With points that stay where they moved, as its text has them, its IGD+ is
      #num(ablation("lasting points", "plain").ratio / ablation("fixed points", "plain").ratio, digits: 2) times that with fixed ones.]
    #given(("plain", "shifted").all(t => ablation("fixed parameters", t).worse > 1 and ablation("fixed parameters", t).better == 0))[
      Sparrow's schedules do help, shifted or not.]
    #given(ablation("strict deletion", "plain").ratio < 0.3)[
      The table also explains a rival's failure. MOGWO moves each wolf to the mean of three leaders, and on DTLZ2 these inner points flood its
      archive until the front has shrunk to a patch. Deleting always in the fullest cell divides its IGD+ by
      #num(1 / ablation("strict deletion", "plain").ratio, digits: 2).]
  ]
})

#here("audit/losses")
#here("audit-ablations")

=== What to use

#ref(label("audit/advice")) gives the mean ranks, #ref(label("audit/targets")) the progress towards targets, and @audit-pairs the paired tests.
#results(() => {
  let advice(algorithm) = row("advice", algorithm: algorithm)
  let rank(algorithm, column: "mean_rank") = fixed(advice(algorithm).at(column), 1)
  let pair(algorithm, budget, against: "nsga2") = row("audit-pairs", algorithm: algorithm, against: against, budget: budget)
  let spearman = data.tables.at("audit-validation").map(row => row.spearman)
  [
    The rule recommends #listed(rows("advice", advice: "recommended").map(row => [#name(row.algorithm) (mean rank #rank(row.algorithm))])).
    #given(advice("nsga3").mean_rank - advice("pesa2").mean_rank < 1)[MOEA/D and NSGA-III follow within one rank of the second, so the order among those four means little.]
    #given(pair("momsa", 1000).significant and pair("momsa", 1000).effect_size > 0 and not pair("momsa", 10000).significant and pair("momsa", 10000).effect_size < 0)[
      MOMSA's lead is one of early progress. At 1,000 evaluations it is ahead of NSGA-II on #pair("momsa", 1000).ahead of
      #pair("momsa", 1000).problems problems. At 10,000 it is ahead on #pair("momsa", 10000).ahead, and the difference is not significant.]
    #given("RE" in advice("momsa").first_in and "constrained" in advice("momsa").first_in)[
      It ranks first on the engineering designs, with and without constraints], so its lead does not come from the benchmarks' regularities. With 100 members, 1,000
    evaluations are only ten generations, which favours methods that move straight towards their leaders.

    #given(("squirrel", "mostoa", "mashoa", "sparrow").all(a => advice(a).first_in == none and (1000, 10000).all(b => pair(a, b).significant and pair(a, b).effect_size < 0)))[
      For the other four we found no case in which one is the right choice. None ranks first in any family or situation, and all are significantly
      behind NSGA-II at both budgets.]
    #given(advice("sparrow").rank_constrained < advice("sparrow").mean_rank - 2)[Sparrow does best under constraints (rank #rank("sparrow", column: "rank_constrained")), the setting of its paper's application.]
    #given(advice("mashoa").at("rank_many-objective") > advice("nsga3").at("rank_many-objective") + 3)[
      With five objectives MaSHOA has rank #rank("mashoa", column: "rank_many-objective"), against #rank("nsga3", column: "rank_many-objective") for the NSGA-III on which it is built.]
    #given(advice("mostoa").mean_rank > advice("random").mean_rank)[MOSTOA's mean rank, #rank("mostoa"), is behind that of random search.]

    To see whether such a ranking carries over, we left each family out and predicted its ranks from the other four (@audit-validation).
    Spearman's correlation is #fixed(spearman.sum() / spearman.len(), 2) on average, and ranges from #fixed(calc.min(..spearman), 2) to #fixed(calc.max(..spearman), 2).
    #given(row("audit-validation", left_out: "many-objective").place_of_best_pick > 1 and rows("audit-validation", place_of_best_pick: 1).len() == 4)[
      In four families the best algorithm is among the three that the others would recommend. The exception has many objectives, where the
      methods with reference directions lead.]
  ]
})

#here("audit/advice")
#here("audit/targets")
#here("audit-pairs")
#here("audit-validation")

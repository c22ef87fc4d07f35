#import "evidence.typ": *

This section rebuilds Liu et al. @mashoa.
#results(() => {
  let cell = mean-of("mashoa", "mashoa", problem: "dtlz3", n_obj: 3)
  let igd(reading) = row("readings-mashoa", algorithm: "mashoa", reading: reading, problem: "dtlz2", n_obj: 3).ours
  let budget(algorithm) = rows("mashoa-literal", algorithm: algorithm)
  let nearer(algorithm) = budget(algorithm).filter(row => row.literal_factor < row.configured_factor).len()
  let typical(column) = median(budget("mashoa").map(row => row.at(column)))
  let sphere = rows("causes", paper: "mashoa", problem: "dtlz7").filter(row => "sphere" in row.cause)
  let moved = rows("recipes-shifted", paper: "mashoa", algorithm: "mashoa").map(row => row.ratio)
  [
    On DTLZ3 with three objectives MaSHOA's calibrated IGD is #num(cell.ours), against a published #num(cell.value) (@mashoa-table-4). With the text's one sort for survival, which the
    literal protocol runs, its IGD on DTLZ2 is #num(igd("survival=global") / igd("default"), digits: 2) times the calibrated one.

    *The budget.* The evidence on whether "MaxGen" counts generations is divided (@mashoa-literal).
    #given(nearer("mashoa") > 12 and nearer("nsga3") < 13 and nearer("moead") < 13)[
      Generations are nearer than evaluations to the published value in #nearer("mashoa") of MaSHOA's #budget("mashoa").len() cells, but in only
      #nearer("nsga3") of NSGA-III's and #nearer("moead") of MOEA/D's.] Chance would give half.
    #given(typical("configured_factor") < typical("literal_factor"))[
      That count rests on one to three seeds a cell, and MaSHOA's median factor favours evaluations, #num(typical("configured_factor")) against #num(typical("literal_factor")).]
    The recipe's sample is too small to say anything about variances.
    #given(calc.max(..moved) < 1.2)[Unlike the tern's, this recipe is indifferent to a shifted optimum (@recipes-shifted).]

    *DTLZ7 and the rivals.*
    #given(means-of("mashoa", "nsga3", problem: "dtlz7").all(row => row.value > 10 * row.ours))[
      On DTLZ7 even NSGA-III is published as over ten times worse than ours with every number of objectives.]
    #given(sphere.len() >= 5)[The values fit another reference: against the unit sphere, the front of DTLZ2 to DTLZ4, the median factor of all three columns falls on pilot seeds from
      #num(data.tables.at("recipes-leads").first().calibrated_factor) to #num(data.tables.at("recipes-leads").first().lead_factor) (@recipes-leads).] If that is what happened, these five rows reward
    being near the wrong surface.
    #given(rows("recipes-leads", paper: "mashoa", outcome: "rejected").len() == 2)[Two leads that the rivals are jMetal's were rejected.] For the MOEA/D column the best candidate was a version without mutation. We put little weight on it: it
    contradicts the paper's own settings, and
    #given(means-of("mashoa", "moead", problem: "dtlz3").all(row => row.reconstructed > 2 * row.value))[it overshoots on all of DTLZ3.]
  ]
})

*Questions for the authors.* Does "MaxGen" count generations, and for all three algorithms? Does MaSHOA mutate? When do ordinary squirrels take a Lévy step?
What were DTLZ7's definition and reference set, and which program was MOEA/D?

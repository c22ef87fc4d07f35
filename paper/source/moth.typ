#import "evidence.typ": *

== MOMSA#results(() => given(standing("moth") == "mends the scale")[: the tables are on another scale])

Sharifi et al. @moth extend the moth swarm @mohamed2017 with an archive that is cut by NSGA-II's _crowding distance_, the sum over the objectives of the
span between a point's two neighbours. The least crowded fifth are pathfinders. Each tries $x' = x_1 + Lambda_1 (x_2 - x_3) + Lambda_2 (x_4 - x_5)$ with
five other pathfinders, on the variables where they agree most, and keeps a trial that dominates. A share of the rest, falling from all to none, spirals
around a pathfinder $b$,
$ x' = b + (x - b) e^theta cos 2 pi theta, quad theta "uniform on" [-1 - tau, 1]. $
The others walk at random around an end of the front, or are pulled towards it and a pathfinder as in a particle swarm. The paper states no size for the
population, and not whether $theta$ is drawn for each coordinate. @glance-moth and @brief-moth show our runs.

#here("glance-moth", placement: none)
#here("brief-moth", placement: none)

#results(() => {
  let counts = row("summary", paper: "moth")
  let rivals-better = rows("verdicts", paper: "moth", verdict: "better").filter(row => row.algorithm != "momsa").len()
  let rival-gd = means-of("moth", "moead", indicator: "gd")
  let fitting = rival-gd.filter(row => apart(row.reconstructed, row.value) <= 2).len()
  let gd = means-of("moth", "momsa", indicator: "gd", problem: ("zdt1", "zdt2", "zdt3"))
  let zdt4 = mean-of("moth", "momsa", indicator: "gd", problem: "zdt4")
  let (before, after) = (agreed("moth", "calibrated"), agreed("moth", "reconstructed"))
  [
    #given(counts.better > 5 * counts.worse)[
      Here the misses go the other way. Our runs are better than #counts.better published values, extremes and deviations included, and worse than #counts.worse], but
    #given(2 * rivals-better > counts.better)[#rivals-better of the better ones are the rivals'.] Two things would move the values to the published scale. The paper cites the
    multi-objective water cycle algorithm @sadollah2015, whose public script for spacing takes an unrelated point for the nearest neighbour half of the time.
    #given(data.tables.at("recipes-worth").filter(row => row.paper == "moth" and row.without != none).all(row => row.worth_fitted + row.worth_held_out <= worth("moth", "signed")))[
      That script is the recipe's most valuable change: without it, #worth-words("moth", "signed") leave the margin.] Yarpiz's MOEA/D and PESA-II @yarpiz-pesa2
    are worth #worth-words("moth", "yarpiz"), #given(2 * fitting < rival-gd.len())[but that MOEA/D's GD fits on only #fitting of #rival-gd.len() problems, so we do not say that it was the program.]
    #given(after.recipe == "mends the scale")[*The recipe mends the scale, but not the order*]: the factor falls from
    #num(before.factor) to #num(after.factor), and the order goes from #fixed(before.order, 2) to #fixed(after.order, 2).
    #given(gd.all(row => row.value > 10 * row.reconstructed))[
      MOMSA's own column stays largely open: on ZDT1 to ZDT3 our GD is over ten times smaller than published, even reconstructed.]
    #given(zdt4.value > 1000 * zdt4.reconstructed)[On ZDT4 it is over a thousand times smaller.]
  ]
})

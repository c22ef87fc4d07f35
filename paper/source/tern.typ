#import "evidence.typ": *

== MOSTOA#results(() => given("order" in standing("tern"))[: a recipe would give the tables])

Boumaza et al. @tern keep an archive on a grid and draw leaders from its sparse cells, as MOPSO does. With $K = 2 (1 - tau)$ and a spiral factor
$s = e^h (sin j + cos j + j)$, where $h = 2 pi U$ and $j$ is uniform on $[0, h]$, the printed move is
$ x' = s dot.o (K x + 0.5 U (b - x)) dot.o b. $ <tern-move>
The program of the original sooty tern algorithm @dhiman2019 _adds_ the leader where @tern-move multiplies by it. Under the product, a coordinate in
which the leader is zero becomes zero in every follower. On ZDT that solves all variables but the first at once. It also ends the search if the first one
reaches zero in all of the archive, and there is no mutation to restart it. @glance-tern and @brief-tern show our runs.

#here("glance-tern", placement: none)
#here("brief-tern", placement: none)

#results(() => {
  let own = means-of("tern", "mostoa")
  let igd = means-of("tern", "mostoa", indicator: "igd")
  let moved = rows("recipes-shifted", paper: "tern", recipe: "main", algorithm: "mostoa").map(row => row.ratio)
  let beyond(size) = data.tables.bounds.filter(row => {
    let (value, bound) = (row.published, row.at("bound for " + size + " points"))
    if row.indicator == "hv" { value - 0.0005 > bound } else { value < bound }
  }).len()
  [
    #given(igd.filter(row => "ended on one point" in row.reason).len() >= 3)[MOSTOA's runs often end on a single point], and its mean IGD is a median of
    #num(median(igd.map(row => row.ours / row.value))) times the published one. The paper states an archive of 100 points, and we can bound what so many can score.
    #given(beyond("200") == 0 and beyond("100") == data.tables.bounds.len())[
      All #data.tables.bounds.len() published means of MOSTOA that have such a bound lie beyond it, and none beyond that for 200 points (@bounds).]
    The bounds on IGD rest on the inferred size of the reference set; those on hypervolume do not.

    #given(own.all(row => row.reconstructed_verdict in ("reproduced", "close")))[
      With polynomial mutation, one spiral for each tern, and an archive of 200 that is cut as in NSGA-II, MOSTOA matches its column on the held-out problems too.]
    #given("order" in standing("tern") and worth("tern", "yarpiz") > 5)[
      With Yarpiz's program as MOEA/D, *the recipe explains the order*, which rises from #fixed(agreed("tern", "calibrated").order, 2) to
      #fixed(agreed("tern", "reconstructed").order, 2).]
    #given(means-of("tern", "moead", indicator: "igd").all(row => row.verdict == "better"))[The MOEA/D of Zhang and Li is far better than that column on all five problems.]
    #given(row("recipes-worth", paper: "tern", recipe: "code", without: none).order > 0.8 and worth("tern", "mutation", recipe: "code") <= 0)[
      The tables do not prove a mutation: a recipe with the original program's move fits nearly as well, and there mutation is worth nothing.]
    #given(calc.min(..moved) > 100)[
      Nor does the recipe give a good optimiser. With the optimum shifted, its IGD grows by a factor of #num(calc.min(..moved)) or more on every problem (@recipes-shifted).]
  ]
})

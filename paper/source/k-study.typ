#import "evidence.typ": *

= Sparrow's archive rule, and the choice of _k_ <k-study>

When Sparrow has more good points than places, it keeps those with the largest _entropy_, where NSGA-II keeps those with the largest crowding distance. If a
point's $s$-th neighbours on either side in objective $m$ are $a$ and $a'$ away, its entropy over $k$ pairs of neighbours is
$ H = 1/k sum_(m = 1)^M sum_(s = 1)^k (- a log a / (a + a') - a' log a' / (a + a')). $ <entropy>
It is large where the span is wide _and_ the point sits in its middle. The paper tries $k$ from 1 to 4, recommends 2, and reports that the entropy then beats
crowding distance. #ref(label("sparrow/k")) repeats that study, with crowding distance as the baseline; @sparrow-k has the numbers.

#here("sparrow/k", placement: none)

#results(() => {
  let igd(..keys) = rows("sparrow-k", indicator: "igd", ..keys)
  let (plain, one, two) = ("cd", "k=1", "k=2").map(variant => igd(variant: variant))
  let entropies = igd().filter(row => row.variant != "cd")
  let over-two(others) = others.zip(two).map(((other, chosen)) => other.ours / chosen.ours)
  let behind-best = over-two(igd(best_k: true)).map(ratio => 1 / ratio)
  let span(values) = [#num(calc.min(..values)) to #num(calc.max(..values))]
  let printed(variant) = rows("verdicts", paper: "sparrow", table: 2, variant: variant, indicator: "igd")
  let by-chance = fixed(two.len() * two.len() / entropies.len(), 0)
  [
    #given(over-two(one).all(ratio => ratio > 1) and calc.max(..behind-best) < 2 and entropies.all(row => row.ratio > 1))[
      *The paper's $k = 2$ is a sound choice for its rule, but at none of the four $k$ does the rule beat crowding distance.*] With $k = 1$ the mean IGD is #span(over-two(one)) times that with $k = 2$. Beyond 2 the choice matters less:
    $k = 2$ is best on #igd(variant: "k=2", best_k: true).len() of the #two.len() problems (by chance #by-chance), and never more than #num(calc.max(..behind-best), digits: 2) times worse than the best. Our
    best $k$ is the paper's on #claim("sparrow", 8).passed problems (by chance #by-chance).

    But crowding distance has the smaller mean IGD in all #entropies.len() comparisons (by chance #fixed(entropies.len() / 2, 0)), and significantly so in #entropies.filter(row => row.mark == "−").len(). At $k = 2$ the entropy's
    is #span(two.map(row => row.ratio)) times as large, where the paper has it smaller on #two.zip(plain).filter(((entropy, crowding)) => entropy.published < crowding.published).len() of the #two.len() problems.
    #given(rows("sparrow-k", indicator: "spacing", mark: "+") == ())[Nor is its spacing significantly better anywhere.]
    #given(printed("k=2").filter(row => row.verdict in ("reproduced", "close")).len() >= 7 and plain.all(row => row.ours < row.published) and printed("cd").filter(row => row.verdict == "better").len() >= 2)[
      The difference lies mainly in the baseline: our entropy is close to the paper's, and our crowding distance is better than the paper's on every problem.] A likely reason why
    @entropy does not help is that it scores a point next to a wide gap as crowded, since the point is far from the middle of its span. Such a point is the one that should stay.
  ]
})

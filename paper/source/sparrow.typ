#import "evidence.typ": *

== Sparrow#results(() => given(agreed("sparrow", "calibrated").factor < 1.25)[: the tables mostly come out])

Li and Wang @sparrow keep the frame of NSGA-II and take the three roles of the sparrow search @xue2020. The best members explore by
$x' = x (1 plus.minus exp(-tau slash U))$, or by adding one normal draw to all coordinates. The rest are followers, and the paper's Eq.~17 has two cases for them:
$ x'_j = b_j + 1/n sum_i plus.minus abs(x_i - b_i) quad "in the better half," quad quad x'_j = Z exp((w_j - x_j) / r^2) quad "in the worse." $ <followers>
Here $b$ is the best member, $w$ the worst, and $r$ the follower's rank. The first case shifts all coordinates alike. In the second the exponent is
nearly zero, so all coordinates land near one normal draw. A random share of defenders sample $x' = b + Z dot.o abs(x - b)$ or step away from the worst
member, and the shares of the roles follow a schedule. The paper's main idea, a new rule for cutting the population, has @k-study to itself.
@glance-sparrow and @brief-sparrow show our runs.

#here("glance-sparrow", placement: none)
#here("brief-sparrow", placement: none)

#results(() => {
  let rival(problem) = mean-of("sparrow", "nsga2", problem: problem, indicator: "igd")
  let gaps(indicator) = rows("sparrow-gaps", indicator: indicator).sorted(key: row => row.ours)
  let found = agreed("sparrow", "calibrated")
  [
    #given(found.factor < 1.25)[*Once IGD is read as a mean, this paper's text mostly suffices*]: the median factor is #num(found.factor), and the order #fixed(found.order, 2).
    #given(standing("sparrow") == "explains nothing")[The recipe's one change mends MOGWO's column, but neither the order nor the scale.]
    #given(("imop2", "imop6").all(problem => rival(problem).value > 4 * rival(problem).ours) and claim("sparrow", 23).passed == 0)[
      The paper's claim of an overall lead over NSGA-II does not come out. The large gaps behind it are on IMOP2 and IMOP6, where the published NSGA-II is #num(rival("imop2").value / rival("imop2").ours, digits: 2) and
      #num(rival("imop6").value / rival("imop6").ours, digits: 2) times worse than ours.]
    The paper also schedules a microgrid, for a day whose data we did not have. On a substitute day we computed the exact front (@supplement-sparrow).
    #given(gaps("igd_mean").first().algorithm == "sparrow" and gaps("hv").last().algorithm == "nsga2")[There Sparrow has the best IGD and NSGA-II the largest hypervolume],
    #given(gaps("hv_share").last().ours < 0.9)[and all four algorithms stay well short of that front.]
  ]
})

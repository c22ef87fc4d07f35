#import "evidence.typ": *

This section rebuilds Li and Wang @sparrow.
#results(() => [
  The recipe has one change. MOGWO deletes as Yarpiz's MOPSO @yarpiz-mopso does, whose settings the paper gives it, which is worth #worth-words("sparrow", "deletion").
  The paper claims that its entropy gives a smaller IGD and spacing than crowding distance (@sparrow-table-2). Of the #claim("sparrow", 4).checks tests of that claim,
  #given(claim("sparrow", 4).passed == 0)[none passes] and #claim("sparrow", 4).reversed are significantly reversed. #ref(label("sparrow/figure-10")) and @sparrow-k extend that comparison to every $k$.
])

*The microgrid.* This paper is the only one with an application. A microgrid has wind and solar power, a battery of
1,000 kWh, a gas turbine, and a link to the public grid. For each of 24 hours $h$ we choose the battery's
power $s_h in [-60, 60]$ kW, positive when it charges, and the turbine's power $p_h in [0, 65]$ kW. With $r_h$
the surplus of wind and sun over the load, the grid supplies $g_h = s_h - p_h - r_h$. The two objectives are
the costs of operation and of treating emissions,
$ f_1 &= C + sum_h (c_s abs(s_h) + c_p p_h + (gamma p_h) / (eta (p_h)) + b_h max(g_h, 0) - v_h max(-g_h, 0)), \
  f_2 &= sum_h (e_p p_h + e_g max(g_h, 0)). $
Here $C$, $c_s$ and $c_p$ are costs of upkeep, $gamma$ is the price of gas, $eta$ the turbine's efficiency, a
cubic in its power, $b_h$ and $v_h$ are the prices of buying and selling, and $e_p$ and $e_g$ the costs of
treatment for a kWh from the turbine and from the grid. The paper gives these constants, except the prices
(@sparrow-table-8, @sparrow-table-9). The battery stores 80% of what it takes and delivers 90% of what it
gives up. Its charge stays within limits and ends no lower than it began. The turbine's power changes by a
limited step, and it rests when $r_h >= 0$. Every algorithm's proposals are repaired in the same way, hour by
hour, to the nearest powers from which the rest of the day stays feasible.

The paper's day and tariff exist only as a picture that we did not have, and it omits the limits. We use a
substitute day, made from a typical meteorological year of the US National Renewable Energy Laboratory and
from BDEW's standard household load. So its values cannot be compared with the paper's, and its ranking is
only an indication. The paper says that this problem's front is unknown. But all terms are piecewise linear
except the fuel, which chords approximate closely, and so a sweep of mixed-integer programs gives the front
to a proven tolerance. #ref(label("sparrow/dispatch")) shows three of its schedules.

#results(() => {
  let gaps(indicator) = rows("sparrow-gaps", indicator: indicator).sorted(key: row => row.ours)
  [
    On the substitute day there is no clear winner (@sparrow-gaps, #ref(label("sparrow/figure-15"))).
    #given(gaps("igd_mean").first().algorithm == "sparrow" and gaps("gap_rmb").first().algorithm == "sparrow")[
      Sparrow has the best IGD, #num(gaps("igd_mean").first().ours), and the smallest gap to the exact front, #num(gaps("gap_rmb").first().ours) RMB a day.]
    #given(gaps("hv").last().algorithm == "nsga2" and gaps("hv_share").last().ours < 1.03 * row("sparrow-gaps", algorithm: "sparrow", indicator: "hv_share").ours)[
      NSGA-II has the largest hypervolume up to the paper's reference point, but with a point at the front's own ends its lead is under 3%.]
  ]
})

*Questions for the authors.* Is the tables' IGD that of Eq. 20? Was the crowding distance of the baseline normalised, and did it keep the ends of a front? How
were NSGA-II's rates applied, and how many of its runs collapsed on IMOP2 and IMOP6? Could the microgrid's day and limits be given as numbers?

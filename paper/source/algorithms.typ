#import "evidence.typ": *

= The five algorithms <algorithms>

The task is to minimise $M$ objectives $f_1 (x), dots, f_M (x)$ over a box $l <= x <= u$ of $n$ variables. A
point _dominates_ another if it is no worse in any objective and better in one. The points that nothing
dominates form the _front_. Each algorithm keeps $N$ members for $T$ generations; $t$ counts them, and
$tau = t slash T$ is the progress. We write $U$ for a uniform draw from $[0, 1]$, $Z$ for a standard normal
one, $Lambda$ for a Lévy step scaled by 0.01, and $dot.o$ for a product by coordinates. A point that leaves
the box is moved to its bound. Two papers call their method MOSSA, so we say Squirrel and Sparrow.

All five have the same three parts: a _move_ that makes new points from old ones and a _leader_ $b$, a way
to choose leaders, and a way to cut the population or an _archive_ of non-dominated points back to size.
The move comes from a single-objective method. The other two parts are each paper's own contribution.

== Squirrel

The squirrel search @jain2019 lets most members glide towards one of a few leaders,
$ x' = x + 1.9 d (b - x), quad d "uniform on" [0.5, 1.11], $
and with probability 0.1 jump to a uniform point instead. Wang et al. @squirrel rank the members by the
number of others in their cell of a grid over the objectives, divided by one more than the number that they
dominate. Old and new members are merged and sorted into fronts as in NSGA-II, and the last front that fits
is cut by a roulette that favours deletion in full cells. In "winter" the ordinary members are placed anew,
$ x' = l + Lambda dot.o (u - l). $ <relocation>
Winter is triggered by the distance between two successive generations. The text motivates it by
stagnation, which is a small distance, but the printed test starts it on a large one; we follow the print.
Half of the steps $Lambda$ are negative and the rest are tiny, so @relocation puts members on or near the
lower bound. That is where the optimum of four of the paper's five problems lies.

== MOSTOA

Boumaza et al. @tern keep an archive on a grid and draw leaders from its sparse cells, as MOPSO does. With
$K = 2 (1 - tau)$ and a spiral factor $s = e^h (sin j + cos j + j)$, where $h = 2 pi U$ and $j$ is uniform on
$[0, h]$, the printed move is
$ x' = s dot.o (K x + 1/2 U (b - x)) dot.o b. $ <tern-move>
The program of the original sooty tern algorithm @dhiman2019 _adds_ the leader where @tern-move multiplies
by it. Under the product, a coordinate in which the leader is zero becomes zero in every follower. On ZDT
that solves all variables but the first at once. It also ends the search, if the first one reaches zero in
all of the archive. There is no mutation to restart it.

== MaSHOA <mashoa-section>

Liu et al. @mashoa put the squirrel's glide, without the factor 1.9, into the frame of NSGA-III: objectives
are normalised, and each member is assigned to the nearest of a lattice of reference directions. Members
are ranked by a joint fitness
$ J = 1/t dot (max_m f_m)^2 / (sum_m f_m) + t dot d_perp dot c / macron(c), $
where $d_perp$ is the distance from the member's direction, $c$ the number of members that share it and
$macron(c)$ the mean of that number. So convergence counts at first, and soon only the spread does. A
direction without members moves to a member that lies far from its own. Ordinary members take a Lévy step;
the text says that they do so when the leaders have stalled, and the listing says while they have not. The
budget, "MaxGen", is 30,000 or 50,000. As generations that would be 17 billion evaluations for the study,
so we read it as evaluations.

Our default departs from this text in two steps, and the literal protocol runs the text. The text keeps the survivors of one sort by $J$; we
take each direction's best member in turn, because the one sort collapses onto a few directions.
#results(() => {
  let igd(reading) = row("readings-mashoa", algorithm: "mashoa", reading: reading, problem: "dtlz2", n_obj: 3).ours
  [On DTLZ2 its IGD is #num(igd("survival=global") / igd("default"), digits: 2) times ours.]
})
And in the text a direction stays where it has moved. Ours returns after one move, which we chose because the published values on DTLZ2 are
those of the unmoved lattice.

== Sparrow

Li and Wang @sparrow keep the frame of NSGA-II and take the three roles of the sparrow search @xue2020.
The best members explore by $x' = x (1 plus.minus e^(-tau slash U))$ or by adding one normal draw to all
coordinates. The next ones follow the best member $b$,
$ x'_j = b_j + 1/n sum_i plus.minus abs(x_i - b_i), $
which shifts all coordinates alike, and a random share of defenders sample $x' = b + Z dot.o abs(x - b)$ or
step away from the worst member. The shares of the roles follow a schedule. The paper's main idea replaces
NSGA-II's _crowding distance_, the sum over the objectives of the span between a point's two neighbours, by
an _entropy_. If the $s$-th neighbours on either side in objective $m$ are $a$ and $a'$ away, it is
$ H = 1/k sum_(m = 1)^M sum_(s = 1)^k (- a log a / (a + a') - a' log a' / (a + a')). $ <entropy>
It is large where the span is wide _and_ the point sits in its middle. The paper recommends $k = 2$.

== MOMSA

Sharifi et al. @moth extend the moth swarm @mohamed2017 with an archive that is cut by crowding distance.
The least crowded fifth are pathfinders, which try
$x'_j = x_(1 j) + Lambda_1 (x_(2 j) - x_(3 j)) + Lambda_2 (x_(4 j) - x_(5 j))$ with five other pathfinders on
the variables where they agree most, and keep a trial that dominates. A share of the rest, falling from all
to none, spirals around a pathfinder $b$,
$ x' = b + (x - b) e^theta cos 2 pi theta, quad theta "uniform on" [-1 - tau, 1]. $ <spiral>
The others walk at random around an end of the front, or are pulled towards it and a pathfinder as in a
particle swarm. The paper states no size for the population, and not whether $theta$ is drawn for each
coordinate.

= The microgrid's model <microgrid>

The sparrow paper is the only one with an application. A microgrid has wind and solar power, a battery of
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

#here("sparrow/dispatch")

The task is to minimise $M$ objectives $f_1 (x), dots, f_M (x)$ over a box $l <= x <= u$ of $n$ variables. A point _dominates_ another if it is no
worse in any objective and better in one. Each algorithm runs for $T$ generations; $t$ counts them, and $tau = t slash T$ is the progress. We write $U$
for a uniform draw from $[0, 1]$, $Z$ for a standard normal one, $Lambda$ for a Lévy step scaled by 0.01, and $dot.o$ for a product by coordinates. A
point that leaves the box is moved to its bound. All five algorithms have a _move_ that makes new points from old ones and a _leader_ $b$, a way to
choose leaders, and a way to cut the population or an _archive_ of non-dominated points back to size. The move comes from a single-objective method, and
the other two parts are each paper's own. Two papers call their method MOSSA, so we say Squirrel and Sparrow.

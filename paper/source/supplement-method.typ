#import "evidence.typ": *
#let rule = data.rule

== The protocols

The _literal_ protocol runs the printed algorithms under the printed indicator equations. Where a paper is silent it takes our library's usual choice: 10,000
reference points, and for the tern paper, which prints no equation, the mean form of IGD and PlatEMO's @tian2017 scaling of hypervolume. MaSHOA's budget counts
evaluations, since generations would cost too much. The _calibrated_ protocol runs the library's defaults, which follow the print except for two steps of MaSHOA. A
paper is compared under the form of each indicator that its rivals' columns fit, or under the printed one where none fits, and unstated sizes of the reference
set are inferred in the same way (@readings-scales, @readings-reference-sizes). The _reconstructed_ protocol adds a recipe (@reconstructions). One engine counts
the evaluations of every algorithm. We test our problems, indicators and genetic algorithms against PlatEMO and pymoo @pymoo, and our versions of Yarpiz's
programs @yarpiz-moead @yarpiz-pesa2 @yarpiz-mopso against scores of those programs themselves.

== What a build computes

Four sets of numbers are too slow for the default build, which reads them from committed files: MaSHOA's reconstruction (marked †), its budget as generations
(@mashoa-literal), and the pilot runs of the recipes (@recipes-screening) and of the leads (@recipes-leads). Each has a command that recomputes it, and the target
`spot_check` recomputes a random sample of all the recorded runs but those pilots.
#if data.recorded_runs > 0 [
  Of the other #count(data.runs) runs it computes #count(data.runs - data.recorded_runs), among them all further runs that a verdict on a published value rests
  on. The scores of #count(data.recorded_runs) come from a record that a hash ties to the source, and the target `side_studies` recomputes them. They give the
  readings (@supplement-readings), the best readings' side of @advantage, the worth of each change, the rival and the shifted recipes, the causes that rest on
  those, the advice, and the audit's first part (@supplement-exploits) with the claims that it tests, except on the four problems whose fronts it draws.
]

== Indicators

Let $A$ be the points that a run returns and $R$ a reference set of points on the true front. The generational distance (GD) @veldhuizen1998 averages the distance
$d$ from each point of $A$ to $R$, and the inverted one (IGD) from $R$ to $A$. IGD+ @ishibuchi2015 counts only the objectives in which $A$ is worse. The average
over $k$ distances comes in three forms, and every run is scored under each:
$ "mean: " 1/k sum d, quad quad "root: " 1/k sqrt(sum d^2), quad quad "root mean square: " sqrt(1/k sum d^2). $
The root form shrinks as $1 slash sqrt(k)$, so its IGD depends on the size of $R$. _Spacing_ @schott1995 is the standard deviation of the distances between
nearest neighbours in $A$. _Spread_ @deb2002 is the mean deviation of the gaps along the front relative to their mean, with a penalty for missing its ends; it is
0 for even gaps, and about 0.7 for random ones. _Maximum spread_ is the root mean square of the share of each objective's true range that $A$ covers.
_Hypervolume_ (HV) is the volume that $A$ dominates up to a reference point. Most indicators can prefer a set that is worse in every respect @zitzler2003.
Hypervolume cannot, and IGD+ at least never does so strictly. The five papers use mostly the older indicators, and we must use the same to compare with them.

== Verdicts on values

For each published statistic we bootstrap the #rule.interval interval in which a repeat with the paper's number of runs would put it, from #rule.resamples
resamples of our runs, and widen it by the print's rounding. The first of these that applies gives the verdict. The limit of _close_ is the _margin_.

#terms(
  terms.item[Not comparable][Another machine's seconds, or input data that were never published.],
  terms.item[Unattainable (!)][Beyond a computed bound for the stated number of points.],
  terms.item[Reproduced (●)][Within #rule.reproduced (#rule.saturating_reproduced for hypervolume and maximum spread), or close and in the interval.],
  terms.item[Close (○)][Within a factor of #rule.close (#rule.saturating_close for those two).],
  terms.item[Inconclusive (?)][Further off, but in the interval.],
  terms.item[Better (△), worse (▼)][Ours, beyond that. A maximum spread is better when it is nearer to 1.],
)

The papers print best, worst and deviation beside many means, and one repeats a column. Counting all of these would weigh the papers by their layout, and the
intervals of extremes are unreliable. So the article's counts rest on the _distinct means_.

== Reconstructions <reconstructions>

A recipe is a list of named changes to an algorithm, its rivals, the problems or the indicators. It holds for all of a paper's problems, and its changes should
occur in the text or in public code; @recipes gives each source. Three changes of the main recipes have none: Squirrel's two variables, its ZDT4 in the unit box,
and MOSTOA's archive of 200. Nor have the ten variables of a rival recipe. For each paper we declared some problems as _fitted_, screened combinations of changes
on those with pilot seeds, and took one with the most means within the margin. The other problems are _held out_, and all are reported on the reported seeds and
the paper's number of runs. We then take each change out in turn, and run each recipe with the optimum shifted.

A recipe _explains the order_ if the order's whole 95% interval, from resampling the seeds, lies above both the calibrated order and what 95% of shuffles give. It
_mends the scale_ if the factor's whole interval lies below the calibrated factor and below 2. Otherwise it explains nothing.

@recipes-screening counts what was screened. The held-out problems are no blind test. Throwaway prototypes, which gave us most candidates, had seen all problems
of the tern, squirrel and moth papers and two of MaSHOA's, partly on reported seeds, and we always had the published tables before us. MaSHOA's recipe needs the
budget as generations, which is too long for a laptop. Its runs come from a stored sample of two or three seeds on each instance, which is marked †, and which a
hash ties to the source.

== Verdicts on claims

We turned each paper's sentences about results into checks, with one test for each problem, and judge a claim by the standard that its own words set. "Smallest
mean" is judged by means. "Overall" or "most" needs a majority or the better average. Significance is required only where the paper claims it, and is reported
beside every test: two-sided rank-sum tests at #rule.level, with Holm's correction @holm1979 within the claim. A claim _holds_ if all its checks are met, _fails_
if no test passes, and otherwise _holds in part_, always with the count. What a paper concedes to a rival is not counted. Every check also runs on the paper's own
table, because one that fails there says nothing about replication. Claims about speed concern the authors' programs and are not tested. Where a claim rests on a
figure, the check is a proxy, with an indicator and a limit of our choice. We give the counts, so that a reader can disagree with a verdict and still use the
evidence.

The family of Holm's correction is always the set of tests behind one statement: a claim, a row of a result table, one algorithm under one transform, or a column
of paired tests. So one comparison can be significant in a table and not in a claim that makes many.

#import "style.typ": ruled
#import "evidence.typ": *
#let rule = data.rule

= Method

== Implementation and protocols

We worked from the papers' texts, without their images or their authors' code. Where a paper leaves a step
to its citations, we followed public code of the cited method. Where a text is ambiguous, each defensible
_reading_ is an option of our library. The default follows the print, except for two steps of MaSHOA (@mashoa-section).
Readings were compared on _pilot seeds_, which the reported runs do not share; all are
reported in @appendix-readings, and @decisions lists what we decided after seeing reported runs. Rivals have
the paper's settings where it gives them and the usual ones otherwise. One engine counts the evaluations of
every algorithm. @protocols lists the studies.

#figure(
  ruled(
    ("paper", "rivals", "problems", "our protocol"),
    (
      ("squirrel", "NSGA-II, MOPSO, MOEA/D", "ZDT1–4, 6"),
      ("tern", "MOGWO, MSSA, MOEA/D", "ZDT1–4, 6"),
      ("mashoa", "NSGA-III, MOEA/D", "DTLZ1–4, 7; M = 3 to 15"),
      ("sparrow", "NSGA-II, MOPSO, MOGWO", "IMOP1–8, microgrid"),
      ("moth", "MOEA/D, MOALO, PESA-II", "ZDT1–4, 6, DTLZ1–2"),
    ).map(((key, ..rest)) => (key, ..rest, data.papers.at(key).protocol)),
    wrapped: (false, false, false, true),
  ),
  kind: table,
  caption: [The five studies, by the short names that the tables use. The tern paper states no number of
    runs; its table of hypervolumes reveals it (@inconsistencies).],
) <protocols>

Each table is compared under three protocols.

/ Literal: The printed algorithms under the printed indicator equations, with nothing chosen by looking at published values.
  Where a paper is silent we take our library's usual choice: 10,000 reference points, and for the tern paper, which prints no equation, the mean
  form of IGD and PlatEMO's scaling of hypervolume. It has one exception, for its cost: MaSHOA's budget counts evaluations, not generations.
/ Calibrated: The library's defaults, with the indicators' forms and the sizes of the reference sets that fit the rivals' columns.
/ Reconstructed: The fewest further changes under which the tables come out (@reconstructions). It is a hypothesis, and no replication.

== What a build computes <stored>

Four sets of numbers are too slow for the default build, which reads them from committed files: MaSHOA's reconstruction (marked †), its budget
as generations (@mashoa-literal), and the pilot runs of the recipes (@recipes-screening) and of the leads (@recipes-leads). Each has a command
that recomputes it.
#if data.recorded_runs > 0 [
  Of the other #count(data.runs) runs it computes #count(data.runs - data.recorded_runs), among them all further runs that a
  verdict on a published value rests on. The scores of #count(data.recorded_runs) come from a record that a hash ties to the source,
  and the target `side_studies` recomputes them. They give the readings (@appendix-readings), the best readings' side of @advantage, the worth of each change, the rival and the shifted
  recipes, the causes that rest on those, and the audit's first part (#ref(label("audit/losses")), @audit-ablations, and the claims that they test), except
  on the four problems whose fronts it draws.
]

== Indicators

Let $A$ be the points that a run returns and $R$ a _reference set_ of points on the true front. The
_generational distance_ (GD) @veldhuizen1998 averages the distance $d$ from each point of $A$ to $R$, and so
measures convergence. The _inverted_ one (IGD) averages from $R$ to $A$, and so measures coverage too. IGD+
@ishibuchi2015 counts only the objectives in which $A$ is worse. The average over $k$ distances comes in
three forms, which papers do not always tell apart:
$ "mean: " 1/k sum d, quad quad "root: " 1/k sqrt(sum d^2), quad quad "root mean square: " sqrt(1/k sum d^2). $ <forms>
The root form shrinks as $1 slash sqrt(k)$, so its IGD depends on the size of $R$. _Spacing_ @schott1995 is
the standard deviation of the distances between nearest neighbours in $A$. _Spread_ @deb2002 is the mean
deviation of the gaps along the front relative to their mean, with a penalty for missing its ends; it is 0
for even gaps, and about 0.7 for random ones. _Maximum spread_ is the root mean square of the share of each
objective's true range that $A$ covers. _Hypervolume_ (HV) is the volume that $A$ dominates up to a
reference point. Larger is better for the last two, and smaller for the others.

Every run is scored under every form. In the calibrated protocol a paper is compared under the form that its _rivals'_ columns fit, or
under the printed one where none fits, and unstated sizes of $R$ are inferred in the same way
(@readings-scales, @readings-reference-sizes). The proposed algorithm has no say in that choice.

== Verdicts on values

For each published statistic we bootstrap the #rule.interval interval in which a repeat with the paper's
number of runs would put it, from #rule.resamples resamples of our runs, and widen it by the print's
rounding. The first row of @rule that applies gives the verdict. We call the limit of _close_ the _margin_.
It is wide on purpose: two faithful implementations of a stochastic method differ in details that no paper
states.

#figure(
  ruled(
    ("verdict", "sign", "rule"),
    (
      ("not comparable", "", [Another machine's seconds, or input data that were never published]),
      ("unattainable", "!", [Beyond a computed bound for the stated number of points]),
      ("reproduced", "●", [Within #rule.reproduced (#rule.saturating_reproduced for hypervolume and maximum spread), or close and in the interval]),
      ("close", "○", [Within a factor of #rule.close (#rule.saturating_close for those two)]),
      ("inconclusive", "?", [Further off, but in the interval]),
      ("better, worse", "△ ▼", [Ours, beyond that; a maximum spread is better when it is nearer to 1]),
    ),
  ),
  kind: table,
  caption: [The rule for a published value.],
) <rule>

The papers print best, worst and deviation beside many means, and one repeats a column. Counting all of
these would weigh the papers by their layout, and the intervals of extremes are unreliable. So our headline
rests on the _distinct means_. A count of those within the margin mostly measures how hard each problem is, so it stands
beside its _chance level_: its mean when our values are shuffled among the algorithms of each problem and indicator. Two further measures
use no margin. The _factor_ is the median factor between our means and theirs. The _order_ is the share of pairs of algorithms, on one problem and
indicator, that we put in the published order; chance gives one half. A _win_ is a problem on which the proposed algorithm has the best mean of its
paper's first indicator.

== Reconstructions <reconstructions>

A recipe is a list of named changes to an algorithm, its rivals, the problems or the indicators. It holds
for all of a paper's problems, and its changes should occur in the text or in public code; @recipes gives each
source. Three changes of the main recipes have none: Squirrel's two variables, its ZDT4 in the unit box, and MOSTOA's archive of 200. Nor have
the ten variables of a rival recipe. For each paper we declared some problems as _fitted_, screened
combinations of changes on those with pilot seeds, and took one with the most means within the margin. The
other problems are _held out_, and all are reported on the reported seeds and the paper's number of runs.
We then take each change out in turn, and run each recipe with the optimum shifted.

A recipe _explains the order_ if the order's whole 95% interval, from resampling the seeds, lies above both the calibrated order and what 95% of
shuffles give. It _mends the scale_ if the factor's whole interval lies below the calibrated factor and below 2. Otherwise it explains nothing.

@recipes-screening counts what was screened. The held-out problems are no blind test. Throwaway prototypes,
which gave us most candidates, had seen all problems of the tern, squirrel and moth papers and two of
MaSHOA's, partly on reported seeds, and we always had the published tables before us. MaSHOA's recipe needs
the budget as generations, which is too long for a laptop. Its runs come from a stored sample of two or
three seeds on each instance, which is marked †, and which a hash ties to the source.

#here("recipes-screening")

== Verdicts on claims

We turned each paper's sentences about results into checks, with one test for each problem, and judge a
claim by the standard that its own words set. "Smallest mean" is judged by means. "Overall" or "most" needs
a majority or the better average. Significance is required only where the paper claims it, and is reported
beside every test: two-sided rank-sum tests at #rule.level, with Holm's correction @holm1979 within the
claim. A claim _holds_ if all its checks are met, _fails_ if no test passes, and otherwise _holds in part_,
always with the count. What a paper concedes to a rival is not counted. Every check also runs on the
paper's own table, because one that fails there says nothing about replication. Claims about speed concern
the authors' programs and are not tested. Where a claim rests on a figure, the indicator and its limit are
our choice.

The family of Holm's correction is always the set of tests behind one statement: a claim, a row of a result
table, one algorithm under one transform, or a column of paired tests. So one comparison can be significant
in a table and not in a claim that makes many.

== The audit

All 14 algorithms, random search included, run at their defaults. The first part asks what an algorithm
exploits. It changes the variables of ZDT, DTLZ and IMOP in three ways that leave the front in place.
_Translated_ moves box and function together by #rule.translation, and _mirrored_ reflects every second
variable. Both are exact symmetries, so any significant change is a bias of the algorithm. _Shifted_ moves
the optimum of each variable to its own interior point, and in IMOP also the values that the ends of the
front need. That can change the difficulty, so it must be read against the classical rivals. The protocol:
#data.audit_protocol

The second part asks what to use. It has five families: the shifted benchmarks, shifted DTLZ with five
objectives, 15 engineering designs of the RE suite @tanabe2020, 15 functions of bbob-biobj @brockhoff2022
that a rule chose beforehand, and eight problems with constraints, the microgrid among them. Each runs at
1,000 evaluations, which is what a user with a simulator has, and at 10,000. We map the best and worst
values of each objective on the front to 0 and 1, and score a run by the share of the reference's
hypervolume, up to 1.1, that it lacks. Algorithms are ranked on each problem by their median, and ranks are
averaged within a family and then over the families. The rule that turns ranks into advice was committed
before these runs. In the audit MOEA/D normalises its objectives and limits replacements @li2009; in the
papers' studies it has its original form.

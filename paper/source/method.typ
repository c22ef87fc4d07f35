#import "evidence.typ": *
#import "items.typ": floating
#import "tables.typ": ruled
#let rule = data.rule

= Method

*Implementation.* We worked from the papers' texts, without their images. Where a paper leaves a step to its citations, we followed public code of
the cited method. Where a text is ambiguous, each defensible _reading_ is an option of our library, and we compared the readings on _pilot seeds_ that
the reported runs do not share (@supplement-readings). @protocols lists the studies. Their rivals are NSGA-II @deb2002, NSGA-III @deb2014, MOEA/D
@zhang2007, PESA-II @corne2001, MOPSO @coello2004, and the multi-objective grey wolf (MOGWO) @mirjalili2016, salp swarm (MSSA) @mirjalili2017salp and ant
lion (MOALO) @mirjalili2017ant, with the paper's settings where it gives them and the usual ones otherwise. A name does not fix a program. PlatEMO
@tian2017 and pymoo @pymoo hold careful versions, against which we test ours. The programs of the Yarpiz project are short, written for teaching and
widely copied, and their MOEA/D @yarpiz-moead has random weights and no mutation. We implement both kinds.

#floating(
  "protocols",
  ruled(
    ("paper", "rivals", "problems", "our protocol"),
    (
      ("squirrel", "NSGA-II, MOPSO, MOEA/D", "ZDT1–4, 6"),
      ("tern", "MOGWO, MSSA, MOEA/D", "ZDT1–4, 6"),
      ("mashoa", "NSGA-III, MOEA/D", "DTLZ1–4, 7; 3 to 15 objectives"),
      ("sparrow", "NSGA-II, MOPSO, MOGWO", "IMOP1–8, a microgrid"),
      ("moth", "MOEA/D, MOALO, PESA-II", "ZDT1–4, 6, DTLZ1–2"),
    ).map(((key, ..rest)) => (key, ..rest, data.papers.at(key).protocol)),
    wrapped: (false, false, false, true),
  ),
  kind: table,
  caption: [The five studies, by the short names that the tables use. The tern paper states no number of runs; its table of hypervolumes reveals it
    (@inconsistencies).],
)

*Indicators.* A run returns a set of points, which an _indicator_ scores against a _reference set_ on the true front. The _generational distance_
(GD) averages the distance from each found point to the reference set, and so measures convergence. The _inverted_ one (IGD) averages the other way,
and so measures coverage too. _Spacing_ and _spread_ measure evenness. Smaller is better for these four, and larger for _hypervolume_, the volume behind
the found points. _Maximum spread_, the share of the front's range that they cover, is best at 1. The average of $k$ distances $d$ comes in a _mean form_,
$(sum d) slash k$, and a _root form_, $sqrt(sum d^2) slash k$, which shrinks as the sets grow. Papers do not always tell them apart. For our own
comparisons we use hypervolume and IGD+ @ishibuchi2015, which never prefer a set that is worse in every respect @zitzler2003.

#block(sticky: true)[*Three protocols.* We compare each table three times.]

/ Literal: The printed algorithms under the printed indicator equations, with nothing chosen by looking at published values. It has one exception, for
  its cost: MaSHOA's budget counts evaluations, not generations.
/ Calibrated: The same algorithms, but for two steps of MaSHOA (@mashoa-section). The indicators' forms and the sizes of the reference sets are those
  that fit the _rivals'_ columns; the proposed algorithm has no say in that choice.
/ Reconstructed: The fewest further changes under which the tables come out. We call their list a _recipe_. It is chosen on some of a paper's problems,
  and the others are _held out_. It shows that the changes suffice, not that anyone made them, and never counts as a replication.

*Agreement.* A mean of ours is _close_ if it is within a factor of #rule.close of the published one (#rule.saturating_close for hypervolume and maximum
spread). This _margin_ is wide on purpose, since faithful implementations of a stochastic method differ in details that no paper states. A count of close
means mostly measures how hard each problem is, so it stands beside its _chance level_: its mean when our values are shuffled among the algorithms of each
problem and indicator. The _factor_ is the median factor between our means and theirs. The _order_ is the share of pairs of algorithms, on one problem
and indicator, that we put in the published order; chance gives one half. A _win_ is a problem on which the proposed algorithm has the best mean of its
paper's headline indicator. A recipe _explains the order_ if it raises the order beyond doubt and beyond chance, and _mends the scale_ if it lowers the
factor beyond doubt and below 2. Tests are two-sided rank-sum tests at #rule.level, with Holm's correction. @supplement-method has the details.

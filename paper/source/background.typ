#import "evidence.typ": *

= Introduction

A multi-objective optimiser looks for the trade-offs of a problem: the designs that cannot be improved in
one objective without loss in another. New optimisers of this kind appear often, and many are named after
the behaviour of an animal. The usual paper extends a single-objective swarm method with an archive and a
measure of crowding, runs it on a suite of test functions beside a few established rivals, and reports that
it wins. Engineers who need an optimiser read these tables and choose by them.

We replicate five such papers. They extend the squirrel search @squirrel, the sooty tern algorithm @tern,
the squirrel search again for many objectives @mashoa, the sparrow search @sparrow and the moth swarm
@moth. They were not drawn at random. They make a useful set because they span two conference papers, a
preprint and two journal articles, they share test problems and rivals, and we found neither their code nor
a version in a major library. Whoever wants to use one must write it from the text, as we did.

A replication that ends with "the numbers differ" helps nobody, since the reader cannot tell whether the
paper or the replication is at fault. So we ask three questions of each paper, and keep the answers apart.

+ *Does the text give the tables?* We implement each algorithm _as printed_, with its open points read as
  plainly as possible and with standard rivals, and judge every published value.
+ *What would give the tables?* Where the text does not, we look for a short list of changes under which
  the tables do come out. We call the list a _recipe_ and its result a _reconstruction_. It shows that the
  recipe is sufficient. It does not show that anyone used it, and it never counts as a replication.
+ *Does the algorithm work?* In an _audit_ we give all algorithms equal budgets, move the optima away from
  where test functions put them, and add problems from engineering.

The second question is what makes the first one fair. If a rival's public program, or a widely copied
script for an indicator, brings a whole column into place on problems that it was not chosen for, then the
published numbers are what such code produces, and our implementation of the rest is probably sound. The
third question matters most to a user, and its answer turns out not to follow from the other two.

One command rebuilds this article, through Snakemake @molder2021, from runs with pinned seeds and from the stored scores that @stored lists. Every number
about a result is read from those. Most sentences that state a result are tied to a check, which stops the build if the sentence no longer holds;
interpretations are not. The implementation, the checks of
the claims and this text were written by a language model; the papers' authors have not been consulted.

= Related work

*Replication.* We follow the ReScience initiative @rougier2017 in treating an independent implementation,
made from the description alone, as the test of a computational paper. Rerunning an author's program shows
that the program gives the numbers. Rewriting it shows whether the paper says enough.

*Metaphors.* Sörensen @sorensen2015 argued that new metaphors hide how little an algorithm differs from
known ones, and Camacho-Villalón, Dorigo and Stützle @camacho2023 took six animal-named methods apart into
components of particle swarms and evolution strategies. Two of those six, the grey wolf and the ant lion,
underlie rivals in our papers. We do not judge novelty, but @algorithms writes all five methods in one
notation, so that a reader can.

*Bias towards the benchmark's optimum.* Kudela @kudela2022 showed that several popular single-objective
methods owe their results to a pull towards the centre of the box, where many test functions have their
optimum, and that shifting the optimum exposes this. The multi-objective suites invite the same fault. In
ZDT @zitzler2000 all variables but one are optimal at zero, and in most of DTLZ @deb2002dtlz and IMOP
@tian2019 they are optimal at one half. Our audit carries Kudela's test over to them, and adds two suites
that were built to avoid such regularities: the design problems of Tanabe and Ishibuchi @tanabe2020, and
COCO's bi-objective functions @brockhoff2022.

*Indicators.* A set of trade-offs is scored by an indicator, and most indicators can prefer a set that is
worse in every respect @zitzler2003. Hypervolume cannot, and a modified inverted generational distance
@ishibuchi2015 at least never does so strictly. The five papers use mostly the older indicators, and we must
use the same to compare with them. For the audit we use the two sound ones, and compare algorithms across
problems by ranks and paired tests, as Demšar @demsar2006 recommends.

*Rivals and their programs.* The rivals are NSGA-II @deb2002, NSGA-III @deb2014, MOEA/D @zhang2007, PESA-II
@corne2001, MOPSO @coello2004, and the multi-objective grey wolf (MOGWO) @mirjalili2016, salp swarm (MSSA)
@mirjalili2017salp and ant lion (MOALO) @mirjalili2017ant. A name does not fix a program. The platforms
PlatEMO @tian2017 and pymoo @blank2020 hold careful versions, against which we test our problems,
indicators and genetic algorithms. The MATLAB programs of the Yarpiz project @yarpiz2015 are short, written
for teaching and widely copied, and they differ from the algorithms that they are named after: their MOEA/D
has random weights and no mutation. We implement both kinds, and check the second against scores of the
public programs themselves.

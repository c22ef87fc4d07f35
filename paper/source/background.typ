#import "evidence.typ": *

= Introduction

A multi-objective optimiser looks for the trade-offs of a problem: the designs that cannot be improved in one objective without loss in another.
Together they form the _front_. New optimisers of this kind appear often, and many are named after the behaviour of an animal. The usual paper extends a
single-objective swarm method, runs it on test functions beside a few established rivals, and reports that it wins. Engineers read these tables
and choose by them.

We replicate five such papers @squirrel @tern @mashoa @sparrow @moth. They were not drawn at random. They span two conference papers, a preprint and two
journal articles, they share test problems and rivals, and we found neither their code nor a version in a major library. We follow the ReScience
initiative @rougier2017 in treating an implementation from the description alone as the test of a paper: rerunning an author's program shows that the
program gives the numbers, and rewriting it shows whether the paper says enough.

A replication that ends with "the numbers differ" helps nobody, since the reader cannot tell whether the paper or the replication is at fault. So we
ask three questions, and keep the answers apart. _Does the text give the tables?_ If not, _what would give them?_ When a rival's public program
brings a whole column into place, on problems that it was not chosen for, the rest of our implementation is probably sound. And _does the algorithm
work?_ That matters most to a user, and does not follow from the other two.

Earlier work gives reasons to ask. Sörensen @sorensen2015 argued that new metaphors hide how little an algorithm differs from known ones, and
Camacho-Villalón et al. @camacho2023 took six animal-named methods apart into known components; two of them underlie rivals in our papers. We do not
judge novelty, but @algorithms writes all five methods in one notation, so that a reader can. Kudela @kudela2022 showed that several popular
single-objective methods owe their results to a pull towards the centre of the search box, where many test functions have their optimum. The
multi-objective suites invite the same fault. In ZDT @zitzler2000 all variables but one are optimal at zero, and in most of DTLZ @deb2002dtlz and IMOP
@tian2019 they are optimal at one half. @audit carries Kudela's test over to them.

The library is written in Python. One command, `./run snakemake --cores all`, rebuilds this article through Snakemake @molder2021 with pinned packages, from runs with pinned seeds and from the stored scores that @supplement-method lists.
Every number about a result is read from those. Most sentences that state a result are tied to a check that stops the build if they no longer hold;
interpretations are not. The supplement rebuilds each paper's tables and figures under their own numbers: its Table~B2 is Table~2 of the second paper.
The implementation, the checks and this text were written by a language model, and the papers' authors have not been consulted.

// The replication article. evidence.typ says how its sentences about results are guarded.

#import "style.typ": article, data, references
#import "items.typ": check-floats
#import "contents.typ": in-article, supplement-references
#show: article.with("[Re] Five multi-objective swarm optimisers")
#show: supplement-references

#align(center)[The swarmfront project]

#include "findings.typ"
#include "background.typ"
#include "method.typ"
#include "results.typ"

= The five papers <algorithms>

#include "notation.typ"
// Each fills most of a page. What follows starts a new one, unless over half of this one is left.
#for paper in data.papers.keys() {
  include paper + ".typ"
  block(height: 14cm, breakable: false, spacing: 0pt)
  v(-14cm)
}
#include "k-study.typ"

= Do the algorithms work? <audit>

#include "exploits.typ"
#include "audit.typ"
#include "discussion.typ"

#references

#if data.default and "draft" not in data { check-floats(in-article) }

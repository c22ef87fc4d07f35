#import "evidence.typ": *

@agreement has every measure of agreement. @wins tells what a proposed algorithm lost from what its rivals gained, and @advantage sets its strongest reading against a sound rival.
#results(() => {
  let wins(paper) = row("wins", paper: paper)
  [
    The published means of Squirrel, MOSTOA and MaSHOA would still beat our rivals on
    #listed(("squirrel", "tern", "mashoa").map(p => [#wins(p).theirs_against_ours of #wins(p).instances])) instances. Our MOMSA beats the published rivals on
    #wins("moth").ours_against_theirs of #wins("moth").instances problems, and the published MOMSA beats our rivals on #wins("moth").theirs_against_ours. Under their strongest readings, the five
    algorithms are significantly ahead on #total("advantage", "ahead") single problems and behind on #total("advantage", "behind"), of #total("advantage", "problems").
  ]
})
@means splits the close means by algorithm and by held-out problems, and @overview draws every one.

Some of the tables can be checked without any run (@inconsistencies). A set of 100 points cannot cover a front arbitrarily well: dynamic programming gives the
largest possible hypervolume, and exact clustering a floor for IGD (@bounds).

@summary counts the verdicts, and @claims gives each claim's, beside its verdict on the paper's own table and on the reconstruction.
#results(() => {
  let with(verdict) = rows("claims", verdict: verdict).len()
  [
    Calibrated, #with("holds") claims hold, #with("holds in part") hold in part and #with("fails") fail; #with("not testable") cannot be tested. Of all
    #total("claims", "checks") tests, #total("claims", "reversed") are significantly reversed.
    #given(rows("claims", paper: "tern").all(row => row.reconstructed in ("holds", "not testable")) and claim("mashoa", 7).reconstructed == "holds")[
      Under the reconstructions every testable claim of the tern paper holds, and so does MaSHOA's overall claim. The claims are then true of
      a protocol, but not of the one that the papers describe, and the rivals in it are weak.]
  ]
})

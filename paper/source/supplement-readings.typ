Where a paper is ambiguous, we ran each defensible reading on pilot seeds, which the reported runs do not share. These tables report every reading that we
tried. @readings-scales and @readings-reference-sizes give the evidence for the calibrated protocol's indicators.

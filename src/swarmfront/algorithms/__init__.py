"""One file for each algorithm, named as users call it. `@listed` in that file registers it."""

import sys

from swarmfront.engine import result

# Results that version 0.1 pickled name this module.
sys.modules[f"{__name__}.result"] = result

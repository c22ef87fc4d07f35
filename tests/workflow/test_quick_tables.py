"""The invariants of tables that no one has looked at, and that no commit holds."""

import invariants


def test_the_quick_tables_keep_their_invariants(quick_results):
    invariants.assert_all_invariants(quick_results / "results/quick/paper/tables")

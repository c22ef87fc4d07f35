"""From scores to tables, verdicts, figures and the paper."""

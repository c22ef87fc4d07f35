"""Published values against ours. This layer judges, and draws nothing."""

"""The parts of `swarmfront compare`: ranks and tests, and their tables and plots."""

"""`python -m swarmfront` is the command line."""

from swarmfront.cli import main

main()

"""`python -m swarmfront` is the command line."""

from swarmfront.cli.parser import main

main()

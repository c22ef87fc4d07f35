"""What the command line's subcommands do. Each loads only when it is called."""

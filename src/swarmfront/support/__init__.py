"""What every layer may use: checks, files, text, compiling and source hashes."""

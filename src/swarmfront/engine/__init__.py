"""What runs any algorithm: the search, the evaluator, the session and their parts."""

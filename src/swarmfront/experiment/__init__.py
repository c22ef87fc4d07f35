"""From a config to runs and scores."""

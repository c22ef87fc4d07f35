"""The targets that write the records, and those that check them."""

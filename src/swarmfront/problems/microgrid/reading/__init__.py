"""The steps from a user's table to a day: its columns, their units, its times, one day of them."""

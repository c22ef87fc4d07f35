"""The published methods that `auto` is made of. They work in the unit box."""

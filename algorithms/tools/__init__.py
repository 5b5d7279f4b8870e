"""The algorithms of the toolbox, one to a file."""

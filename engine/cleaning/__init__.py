"""Finding the rows of a survey that should not be mapped, and the reason for each."""

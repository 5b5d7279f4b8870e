"""What people write: one reader each for numbers, limits, units, dates and names, and the rule for guesses."""

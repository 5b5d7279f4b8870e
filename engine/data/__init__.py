"""What was observed and what is predicted: space, samples, places and targets."""

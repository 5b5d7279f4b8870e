"""What every method shares: samples, predictions, transforms, findings, errors and progress."""

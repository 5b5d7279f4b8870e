"""A first look at the samples."""

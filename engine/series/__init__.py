"""Many maps from one set of places: a map for each date, or for each variable."""

"""A small reader for each format. Each gives a `Sheet` of cells, and knows nothing of what they mean."""

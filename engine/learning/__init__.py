"""Forests and trees, grown with scikit-learn, which is imported only when one is fitted."""

"""Predictive distributions, and the transforms that shape them."""

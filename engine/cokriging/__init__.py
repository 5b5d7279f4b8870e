"""Cokriging with a linear model of coregionalisation."""

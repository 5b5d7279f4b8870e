"""What each release promised its users, and the means to check it.

A folder here is written once, by scripts/record_release.py, and is never edited. It holds its own data and its own
calls, so the cases for later releases can change without touching it. The data is the plugin's samples, which
samples/README.md credits, and layers made from them.
"""

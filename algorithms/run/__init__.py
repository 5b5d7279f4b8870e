"""What happens when an algorithm runs: reading layers, calling the engine and writing outputs."""

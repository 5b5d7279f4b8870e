"""Dialogs. They gather parameters, preview through the engine and run the algorithms."""

"""Parameter definitions. Their labels, help and defaults also build the dialogs and the reference manual."""

"""The Processing provider. Modules at this level import neither numpy nor scipy, so the toolbox always loads."""

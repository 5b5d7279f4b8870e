"""Running: errors, findings, progress, threads and optional packages."""

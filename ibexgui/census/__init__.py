"""What was counted: colonies, classes, snow, findings, and reading them from files."""

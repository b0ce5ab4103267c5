"""What the user chose, and the analyses that window, report and commands all call."""

"""The command line. It shows and asks, and computes nothing."""

"""Runs of the life cycle: females and males through their ages."""

"""Censuses and blank templates, written for spreadsheets."""

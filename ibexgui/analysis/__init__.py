"""The analyses of a colony, cached, which the window, the report and the commands all call."""

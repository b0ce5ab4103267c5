"""What may happen: the projection loop, winters, culls, checks, planner and exercise."""

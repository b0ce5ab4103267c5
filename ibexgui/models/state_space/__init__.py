"""The recommended model: a colony's true numbers and their drivers, behind imperfect counts."""

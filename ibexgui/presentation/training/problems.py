from ibexgui.presentation.problems import Wording

WORDING: Wording = {}

"""The publications that the models come from."""

SOURCES = (
    "Hirzel, A. H., Perrin, N. (1998). Modeling the dynamics and management of ibex populations "
    "in Switzerland. Proc. 2nd World Conf. Mt. Ungulates, 139–144.",
    "Mignatti, A., Casagrandi, R., Provenzale, A., von Hardenberg, A., Gatto, M. (2012). Sex- and "
    "age-structured models for Alpine ibex Capra ibex ibex population dynamics. Wildlife Biology "
    "18(3), 318–332. doi:10.2981/11-084",
)

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>training</name>
    <message>
      <source>Large protected colony</source>
      <translation>Grande colonie protégée</translation>
    </message>
    <message>
      <source>Simulated: a long census in four classes, with snow and no cull.</source>
      <translation>Données simulées : un long recensement en quatre classes, avec la neige et sans tir.</translation>
    </message>
    <message>
      <source>Small culled colony</source>
      <translation>Petite colonie avec tirs</translation>
    </message>
    <message>
      <source>Simulated: the six Swiss classes, with a cull every year.</source>
      <translation>Données simulées : les six classes suisses, avec des tirs chaque année.</translation>
    </message>
    <message>
      <source>Young reintroduction</source>
      <translation>Réintroduction récente</translation>
    </message>
    <message>
      <source>Simulated: a growing colony, totals only, with missing years.</source>
      <translation>Données simulées : une colonie en croissance, effectifs totaux seulement, avec des années manquantes.</translation>
    </message>
    <message>
      <source>Canton with several colonies</source>
      <translation>Canton à plusieurs colonies</translation>
    </message>
    <message>
      <source>Simulated: neighbouring colonies in one file, with one doubtful count.</source>
      <translation>Données simulées : des colonies voisines dans un même fichier, avec un comptage douteux.</translation>
    </message>
  </context>
</TS>

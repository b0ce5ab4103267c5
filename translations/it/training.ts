<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>training</name>
    <message>
      <source>Large protected colony</source>
      <translation>Grande colonia protetta</translation>
    </message>
    <message>
      <source>Simulated: a long census in four classes, with snow and no cull.</source>
      <translation>Dati simulati: un lungo censimento in quattro classi, con la neve e senza abbattimenti.</translation>
    </message>
    <message>
      <source>Small culled colony</source>
      <translation>Piccola colonia con prelievo</translation>
    </message>
    <message>
      <source>Simulated: the six Swiss classes, with a cull every year.</source>
      <translation>Dati simulati: le sei classi svizzere, con abbattimenti ogni anno.</translation>
    </message>
    <message>
      <source>Young reintroduction</source>
      <translation>Reintroduzione recente</translation>
    </message>
    <message>
      <source>Simulated: a growing colony, totals only, with missing years.</source>
      <translation>Dati simulati: una colonia in crescita, solo totali, con anni mancanti.</translation>
    </message>
    <message>
      <source>Canton with several colonies</source>
      <translation>Cantone con più colonie</translation>
    </message>
    <message>
      <source>Simulated: neighbouring colonies in one file, with one doubtful count.</source>
      <translation>Dati simulati: colonie vicine in un unico file, con un conteggio dubbio.</translation>
    </message>
  </context>
</TS>

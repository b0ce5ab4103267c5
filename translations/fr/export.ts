<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>export</name>
    <message>
      <source>This computer has no font with which to write. Install one, such as Liberation Sans.</source>
      <translation>Cet ordinateur n’a aucune police de caractères. Installez-en une, par exemple Liberation Sans.</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>de {low} à {high}</translation>
    </message>
    <message>
      <source>{label}: {value}</source>
      <translation>{label} : {value}</translation>
    </message>
  </context>
</TS>

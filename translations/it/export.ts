<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>export</name>
    <message>
      <source>This computer has no font with which to write. Install one, such as Liberation Sans.</source>
      <translation>Su questo computer non è presente alcun carattere tipografico. Installarne uno, ad esempio Liberation Sans.</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>da {low} a {high}</translation>
    </message>
    <message>
      <source>{label}: {value}</source>
      <translation>{label}: {value}</translation>
    </message>
  </context>
</TS>

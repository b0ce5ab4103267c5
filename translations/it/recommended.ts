<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>recommended</name>
    <message>
      <source>On this colony’s past, this model forecast worse than “no change”.</source>
      <translation>Sul passato di questa colonia, questo modello ha previsto peggio di «nessun cambiamento».</translation>
    </message>
    <message>
      <source>The recommended model needs {needed} counts above zero; this colony has {counts}. Add counts on the Census page, or choose another model.</source>
      <translation>Il modello consigliato richiede {needed} conteggi maggiori di zero; questa colonia ne ha {counts}. Aggiungere conteggi nella pagina Censimento o scegliere un altro modello.</translation>
    </message>
    <message>
      <source>Past forecasts can be checked from {needed} counts on; this colony has {counts}. Until then, rely on a projection’s band more than on its middle line.</source>
      <translation>Le previsioni passate si possono verificare a partire da {needed} conteggi; questa colonia ne ha {counts}. Fino ad allora, affidarsi alla fascia di una proiezione più che alla sua linea centrale.</translation>
    </message>
    <message>
      <source>Past forecasts cannot be checked: the later counts are more than {years} years apart. Add any counts made in between on the Census page.</source>
      <translation>Le previsioni passate non si possono verificare: gli ultimi conteggi distano più di {years} anni l’uno dall’altro. Aggiungere gli eventuali conteggi intermedi nella pagina Censimento.</translation>
    </message>
    <message>
      <source>At no past count were there enough data for this model, so its forecasts cannot be checked. Choose the recommended model, which needs fewer.</source>
      <translation>In nessun conteggio passato i dati bastavano per questo modello, quindi le sue previsioni non si possono verificare. Scegliere il modello consigliato, che ne richiede meno.</translation>
    </message>
  </context>
</TS>

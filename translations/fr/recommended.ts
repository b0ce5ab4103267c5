<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>recommended</name>
    <message>
      <source>On this colony’s past, this model forecast worse than “no change”.</source>
      <translation>Sur le passé de cette colonie, ce modèle a moins bien prévu que « sans changement ».</translation>
    </message>
    <message>
      <source>The recommended model needs {needed} counts above zero; this colony has {counts}. Add counts on the Census page, or choose another model.</source>
      <translation>Le modèle recommandé demande {needed} comptages supérieurs à zéro ; cette colonie en a {counts}. Ajoutez des comptages à la page Recensement, ou choisissez un autre modèle.</translation>
    </message>
    <message>
      <source>Past forecasts can be checked from {needed} counts on; this colony has {counts}. Until then, rely on a projection’s band more than on its middle line.</source>
      <translation>Les prévisions passées se vérifient à partir de {needed} comptages ; cette colonie en a {counts}. D’ici là, fiez-vous à la bande d’une projection plus qu’à sa ligne centrale.</translation>
    </message>
    <message>
      <source>Past forecasts cannot be checked: the later counts are more than {years} years apart. Add any counts made in between on the Census page.</source>
      <translation>Les prévisions passées ne peuvent pas être vérifiées : les derniers comptages sont espacés de plus de {years} ans. Ajoutez les éventuels comptages intermédiaires à la page Recensement.</translation>
    </message>
    <message>
      <source>At no past count were there enough data for this model, so its forecasts cannot be checked. Choose the recommended model, which needs fewer.</source>
      <translation>À aucun comptage passé les données ne suffisaient pour ce modèle : ses prévisions ne peuvent pas être vérifiées. Choisissez le modèle recommandé, qui en demande moins.</translation>
    </message>
  </context>
</TS>

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>life_cycle</name>
    <message>
      <source>The age-and-sex model needs {needed} counts, and this colony has {counts}. Add counts on the Census page.</source>
      <translation>Le modèle par âge et par sexe demande {needed} comptages, et cette colonie en a {counts}. Ajoutez des comptages à la page Recensement.</translation>
    </message>
    <message>
      <source>No count above zero is followed by another count, so growth cannot be measured. Add counts on the Census page.</source>
      <translation>Aucun comptage supérieur à zéro n’est suivi d’un autre : la croissance ne peut pas être mesurée. Ajoutez des comptages à la page Recensement.</translation>
    </message>
    <message>
      <source>The colony has grown by {production:percent} a year, no less than the {r:percent} assumed for an empty range. If you know how many animals the range can hold, enter that number.</source>
      <translation>La colonie a crû de {production:percent} par an, pas moins que les {r:percent} admis pour un territoire vide. Si vous savez combien d’animaux le territoire peut porter, saisissez ce nombre.</translation>
    </message>
    <message>
      <source>A carrying capacity of {capacity:about} is not credible: the colony stands at {count:count} and still grows. Do not base a cull on it.</source>
      <translation>Une capacité de charge de {capacity:about} n’est pas crédible : la colonie compte {count:count} animaux et croît encore. N’en tirez aucun plan de tir.</translation>
    </message>
    <message>
      <source>The paper’s method has only {counts} counts to go on here. Its estimate is rougher than its range suggests.</source>
      <translation>La méthode de l’article ne dispose ici que de {counts} comptages. Son estimation est plus grossière que son intervalle ne le laisse croire.</translation>
    </message>
    <message>
      <source>With r fixed at {r}, the counts show no limit yet. Enter a carrying capacity, or switch off the paper’s fixed r.</source>
      <translation>Avec r fixé à {r}, les comptages ne montrent pas encore de limite. Saisissez une capacité de charge ou désactivez le r fixe de l’article.</translation>
    </message>
    <message>
      <source>With r fixed at {r}, growth and carrying capacity are taken as certain, so the bands are too narrow. Switch off the paper’s fixed r before you rely on them.</source>
      <translation>Avec r fixé à {r}, la croissance et la capacité de charge sont tenues pour certaines : les bandes sont trop étroites. Désactivez le r fixe de l’article avant de vous y fier.</translation>
    </message>
    <message>
      <source>With the highest rates that you allow, no colony could grow. Raise or clear them under Births and survival.</source>
      <translation>Avec les taux maximaux que vous permettez, aucune colonie ne pourrait croître. Relevez-les ou effacez-les sous Naissances et survie.</translation>
    </message>
    <message>
      <source>No births and survival fit both this colony and your assumptions. Change or clear the assumptions under Births and survival.</source>
      <translation>Aucun taux de naissance et de survie ne convient à la fois à cette colonie et à vos hypothèses. Modifiez ou effacez les hypothèses sous Naissances et survie.</translation>
    </message>
    <message>
      <source>Some birth or survival rates were set by hand, so the model no longer follows the counts. Clear them under Births and survival to return to the fit.</source>
      <translation>Des taux de naissance ou de survie ont été fixés à la main : le modèle ne suit plus les comptages. Effacez-les sous Naissances et survie pour revenir à l’ajustement.</translation>
    </message>
    <message>
      <source>There is no recent count by class, so a natural mix of sexes and ages is assumed. Count the classes before you rely on numbers by class.</source>
      <translation>Faute de comptage récent par classe, une répartition naturelle des sexes et des âges est supposée. Comptez les classes avant de vous fier aux effectifs par classe.</translation>
    </message>
    <message>
      <source>The last count has no classes, so the mix of sexes and ages is that of {year}.</source>
      <translation>Le dernier comptage est sans classes : la répartition des sexes et des âges est celle de {year}.</translation>
    </message>
  </context>
</TS>

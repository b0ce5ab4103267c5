<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>census</name>
    <message>
      <source>From {first_year} to {year} the two counts disagree: {trend} a year ({season}) against {other_trend} ({other}). Analyse the season that you trust more.</source>
      <translation>De {first_year} à {year}, les deux comptages divergent : {trend} par an ({season}) contre {other_trend} ({other}). Analysez la saison la plus fiable.</translation>
    </message>
    <message>
      <source>The count rises from {count:count} in {year} to {later_count:count} in {later_year}, more than births can explain ({limit:percent} a year, after culls and releases). The count of {year} was probably short: check both, and exclude the one you doubt.</source>
      <translation>Le comptage passe de {count:count} en {year} à {later_count:count} en {later_year}, plus que les naissances ne peuvent l’expliquer ({limit:percent} par an, après tirs et lâchers). Celui de {year} était sans doute incomplet : vérifiez les deux et excluez celui dont vous doutez.</translation>
    </message>
    <message>
      <source>The count of {year} dips to {count:count}, between {before:count} and {after:count}. If animals were missed that year, exclude it; if they died, keep it.</source>
      <translation>Le comptage de {year} tombe à {count:count}, entre {before:count} et {after:count}. Si des animaux ont été manqués cette année-là, excluez-le ; s’ils sont morts, gardez-le.</translation>
    </message>
    <message>
      <source>In {year} the classes add up to {classes}, but the total is {total}. Correct one of them, or enter the rest as undetermined.</source>
      <translation>En {year}, la somme des classes est {classes}, mais le total est {total}. Corrigez l’un des deux ou saisissez le reste comme indéterminés.</translation>
    </message>
    <message>
      <source>In {year} “{column}” is blank, so only the total of that year is used. If there were none, enter 0.</source>
      <translation>En {year}, « {column} » est vide : seul le total de cette année est utilisé. S’il n’y en avait pas, saisissez 0.</translation>
    </message>
    <message>
      <source>In {year} “{column}” is blank and there is no total, so that year is left out. Enter the total, or 0 if there were none.</source>
      <translation>En {year}, « {column} » est vide et il n’y a pas de total : cette année est laissée de côté. Saisissez le total, ou 0 s’il n’y en avait pas.</translation>
    </message>
    <message>
      <source>In {year} the culls by class add up to {classes}, more than the {total} given for the whole cull. The classes are used. Correct one of them.</source>
      <translation>En {year}, la somme des tirs par classe est {classes}, plus que les {total} indiqués pour l’ensemble. Ce sont les classes qui sont utilisées. Corrigez l’un des deux.</translation>
    </message>
    <message>
      <source>In {year} more animals were culled ({culled:count}) than counted ({count:count}). Correct the cull or the count.</source>
      <translation>En {year}, il y a plus d’animaux tirés ({culled:count}) que comptés ({count:count}). Corrigez le tir ou le comptage.</translation>
    </message>
    <message>
      <source>The cull of {year} is blank and is taken as none. Enter it, or 0 to confirm.</source>
      <translation>Le tir de {year} est vide et compte pour zéro. Saisissez-le, ou 0 pour confirmer.</translation>
    </message>
    <message>
      <source>The culls of {year} to {last_year} are blank and are taken as none. Enter them, or 0 to confirm.</source>
      <translation>Les tirs de {year} à {last_year} sont vides et comptent pour zéro. Saisissez-les, ou 0 pour confirmer.</translation>
    </message>
    <message>
      <source>In {year} “{column}” is blank and is taken as none. Enter it, or 0 to confirm.</source>
      <translation>En {year}, « {column} » est vide et compte pour zéro. Saisissez la valeur, ou 0 pour confirmer.</translation>
    </message>
    <message>
      <source>There is no count for {year}. Enter it if you have it, and any cull of that year.</source>
      <translation>Il n’y a pas de comptage pour {year}. Saisissez-le si vous l’avez, ainsi que les tirs éventuels de cette année.</translation>
    </message>
    <message>
      <source>There are no counts from {year} to {last_year}. Enter those you have, and any culls of those years.</source>
      <translation>Il n’y a pas de comptage de {year} à {last_year}. Saisissez ceux que vous avez, ainsi que les tirs éventuels de ces années.</translation>
    </message>
    <message>
      <source>The last year comes before the first. Swap them.</source>
      <translation>La dernière année précède la première. Inversez-les.</translation>
    </message>
    <message>
      <source>A colony needs a name.</source>
      <translation>Une colonie doit avoir un nom.</translation>
    </message>
    <message>
      <source>There is already a colony “{name}”. Choose another name.</source>
      <translation>Il existe déjà une colonie « {name} ». Choisissez un autre nom.</translation>
    </message>
    <message>
      <source>A colony holds at most {limit} years.</source>
      <translation>Une colonie compte au plus {limit} années.</translation>
    </message>
    <message>
      <source>Each row needs a year in four digits, from {low} to {high}.</source>
      <translation>Chaque ligne doit avoir une année à quatre chiffres, de {low} à {high}.</translation>
    </message>
    <message>
      <source>There is already a row for {year}. For a second count in one year, add the Season column and give each count its season.</source>
      <translation>Il existe déjà une ligne pour {year}. Pour un second comptage dans l’année, ajoutez la colonne Saison et indiquez la saison de chaque comptage.</translation>
    </message>
    <message>
      <source>In {year} “{column}” must be from 0 to {limit:count}.</source>
      <translation>En {year}, « {column} » doit être compris entre 0 et {limit:count}.</translation>
    </message>
    <message>
      <source>Colony</source>
      <translation>Colonie</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Année</translation>
    </message>
    <message>
      <source>Season</source>
      <translation>Saison</translation>
    </message>
    <message>
      <source>Culled</source>
      <translation>Tirs</translation>
    </message>
    <message>
      <source>Released</source>
      <translation>Lâchers</translation>
    </message>
    <message>
      <source>Snow (cm)</source>
      <translation>Neige (cm)</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Remarque</translation>
    </message>
    <message>
      <source>The year of the count.</source>
      <translation>L’année du comptage.</translation>
    </message>
    <message>
      <source>Tells two counts of one year apart, such as spring and autumn.</source>
      <translation>Distingue deux comptages d’une même année, par exemple au printemps et en automne.</translation>
    </message>
    <message>
      <source>All the animals counted. It may stay blank when every class is filled in.</source>
      <translation>Tous les animaux comptés. Peut rester vide si toutes les classes sont remplies.</translation>
    </message>
    <message>
      <source>Animals seen but not classified. They are part of the total.</source>
      <translation>Animaux vus mais non classés. Ils font partie du total.</translation>
    </message>
    <message>
      <source>Animals shot or captured after the count of that year.</source>
      <translation>Animaux tirés ou capturés après le comptage de l’année.</translation>
    </message>
    <message>
      <source>Animals released after the count of that year.</source>
      <translation>Animaux lâchés après le comptage de l’année.</translation>
    </message>
    <message>
      <source>Mean snow depth of the winter after that year’s count, November to May.</source>
      <translation>Hauteur de neige moyenne de l’hiver qui suit le comptage de l’année, de novembre à mai.</translation>
    </message>
    <message>
      <source>Any remark, such as fog on the day of the count.</source>
      <translation>Toute remarque, par exemple du brouillard le jour du comptage.</translation>
    </message>
    <message>
      <source>Spring</source>
      <translation>Printemps</translation>
    </message>
    <message>
      <source>Summer</source>
      <translation>Été</translation>
    </message>
    <message>
      <source>Autumn</source>
      <translation>Automne</translation>
    </message>
    <message>
      <source>Winter</source>
      <translation>Hiver</translation>
    </message>
    <message>
      <source>Totals only</source>
      <translation>Totaux seulement</translation>
    </message>
    <message>
      <source>Four classes (kids, yearlings, females, males)</source>
      <translation>Quatre classes (cabris, éterles et éterlous, étagnes, boucs)</translation>
    </message>
    <message>
      <source>Six classes (Swiss: males by age)</source>
      <translation>Six classes (suisses : boucs par âge)</translation>
    </message>
    <message>
      <source>Culled: {name}</source>
      <translation>Tirs : {name}</translation>
    </message>
    <message>
      <source>Released: {name}</source>
      <translation>Lâchers : {name}</translation>
    </message>
    <message>
      <source>Animals counted in this class. Leave it blank if unknown; 0 is none.</source>
      <translation>Animaux comptés dans cette classe. Laissez vide si le nombre est inconnu ; 0 signifie aucun.</translation>
    </message>
    <message>
      <source>No season</source>
      <translation>Sans saison</translation>
    </message>
  </context>
</TS>

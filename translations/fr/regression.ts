<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>regression</name>
    <message>
      <source>Colony growth</source>
      <translation>Croissance de la colonie</translation>
    </message>
    <message>
      <source>Kid survival</source>
      <translation>Survie des cabris</translation>
    </message>
    <message>
      <source>Female survival</source>
      <translation>Survie des femelles</translation>
    </message>
    <message>
      <source>Male survival</source>
      <translation>Survie des mâles</translation>
    </message>
    <message>
      <source>Weaning success</source>
      <translation>Succès du sevrage</translation>
    </message>
    <message>
      <source>Next count ÷ animals wintering</source>
      <translation>Comptage suivant ÷ hivernants</translation>
    </message>
    <message>
      <source>Yearlings per kid</source>
      <translation>Éterles et éterlous par cabri</translation>
    </message>
    <message>
      <source>Share counted again</source>
      <translation>Part recomptée</translation>
    </message>
    <message>
      <source>Kids per female</source>
      <translation>Cabris par femelle</translation>
    </message>
    <message>
      <source>Continuous</source>
      <translation>Continu</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Seuil</translation>
    </message>
    <message>
      <source>Jacobson</source>
      <translation>Jacobson</translation>
    </message>
    <message>
      <source>No snow depths</source>
      <translation>Pas de hauteurs de neige</translation>
    </message>
    <message>
      <source>Too few years</source>
      <translation>Trop peu d’années</translation>
    </message>
    <message>
      <source>Too few winters on one side</source>
      <translation>Trop peu d’hivers d’un côté</translation>
    </message>
    <message>
      <source>Terms cannot be told apart</source>
      <translation>Termes indiscernables</translation>
    </message>
    <message>
      <source>Mean snow depth (cm)</source>
      <translation>Hauteur de neige moyenne (cm)</translation>
    </message>
    <message>
      <source>constant</source>
      <translation>constante</translation>
    </message>
    <message>
      <source>{form}: {terms}</source>
      <translation>{form} : {terms}</translation>
    </message>
    <message>
      <source>D is the number of animals entering the winter, G the number in the class’s own group (males, or females with kids), and S the snow depth in metres.</source>
      <translation>D est le nombre d’animaux à l’entrée de l’hiver, G l’effectif du groupe où vit la classe (mâles, ou femelles et cabris) et S la hauteur de neige en mètres.</translation>
    </message>
    <message>
      <source>“{rate}” needs {needed} pairs of successive years with animals in its classes, and the census has {pairs}. Add class counts, or use a model of the total.</source>
      <translation>« {rate} » demande {needed} paires d’années successives avec des animaux dans ses classes ; le recensement en a {pairs}. Ajoutez des comptages par classe ou utilisez un modèle de l’effectif total.</translation>
    </message>
    <message>
      <source>The equation chosen for “{rate}” cannot be fitted on these years ({reason}). Choose another, or change the threshold or the years.</source>
      <translation>L’équation choisie pour « {rate} » ne peut pas être ajustée sur ces années ({reason}). Choisissez-en une autre, ou modifiez le seuil ou les années.</translation>
    </message>
    <message>
      <source>No equation is within all three selection limits ({rates}), so the one with the lowest AICc is used.</source>
      <translation>Aucune équation ne respecte les trois limites de sélection ({rates}) : celle dont l’AICc est le plus bas est utilisée.</translation>
    </message>
    <message>
      <source>This needs counts of kids, yearlings, females and males. Add them on the Census page, or use another model.</source>
      <translation>Il faut pour cela des comptages de cabris, d’éterles et éterlous, de femelles et de mâles. Ajoutez-les à la page Recensement ou utilisez un autre modèle.</translation>
    </message>
    <message>
      <source>The density-and-snow models need {needed} pairs of counts in successive years, and there are {pairs}. Use the recommended model, which needs fewer.</source>
      <translation>Les modèles de densité et de neige demandent {needed} paires de comptages d’années successives ; il y en a {pairs}. Utilisez le modèle recommandé, qui en demande moins.</translation>
    </message>
    <message>
      <source>The fitting period needs {needed} pairs of counts in successive years, and has {pairs}. Widen it on the Model page.</source>
      <translation>La période d’ajustement demande {needed} paires de comptages d’années successives ; elle en a {pairs}. Élargissez-la à la page Modèle.</translation>
    </message>
    <message>
      <source>The chosen equations rest on so few years that their uncertainty cannot be measured. Choose simpler ones.</source>
      <translation>Les équations choisies reposent sur si peu d’années que leur incertitude ne peut pas être mesurée. Choisissez-en de plus simples.</translation>
    </message>
    <message>
      <source>An equation fits the counts exactly, which real counts never allow. Check the census: the bands are too narrow.</source>
      <translation>Une équation reproduit exactement les comptages, ce qui n’arrive jamais avec de vrais comptages. Vérifiez le recensement : les bandes sont trop étroites.</translation>
    </message>
    <message>
      <source>The equation was chosen on only {pairs} years, perhaps by chance. Prefer the recommended model.</source>
      <translation>L’équation a été choisie sur {pairs} années seulement, peut-être par hasard. Préférez le modèle recommandé.</translation>
    </message>
    <message>
      <source>This model has no crowding, so nothing limits the colony: trust it for a few years only.</source>
      <translation>Ce modèle n’a pas d’effet de la densité, donc rien ne limite la colonie : ne vous y fiez que pour quelques années.</translation>
    </message>
    <message>
      <source>Snow is left out, because fewer than {needed} of the fitted years have a depth. Add snow on the Winters page.</source>
      <translation>La neige est ignorée, car moins de {needed} des années ajustées ont une hauteur. Ajoutez la neige à la page Hivers.</translation>
    </message>
    <message>
      <source>The count of {last} has no classes, so it is divided as in {year}.</source>
      <translation>Le comptage de {last} n’a pas de classes : il est réparti comme en {year}.</translation>
    </message>
    <message>
      <source>This colony is counted before the births, but this model takes culls from the classes as counted. The age-and-sex model allows for that.</source>
      <translation>Cette colonie est comptée avant les naissances, mais ce modèle retire les tirs des classes telles qu’elles sont comptées. Le modèle par âge et sexe en tient compte.</translation>
    </message>
    <message>
      <source>This model was fitted on {low:count} to {high:count} animals and does not apply to a colony of {count:count}. Use a model fitted on your own counts.</source>
      <translation>Ce modèle a été ajusté sur {low:count} à {high:count} animaux et ne vaut pas pour une colonie de {count:count}. Utilisez un modèle ajusté sur vos propres comptages.</translation>
    </message>
    <message>
      <source>The census has no snow, so winters like Gran Paradiso’s are simulated ({mean:count} cm on average).</source>
      <translation>Le recensement n’a pas de neige : des hivers semblables à ceux du Grand Paradis sont simulés ({mean:count} cm en moyenne).</translation>
    </message>
    <message>
      <source>The published coefficients are taken as certain, so the bands are too narrow.</source>
      <translation>Les coefficients publiés sont tenus pour certains : les bandes sont donc trop étroites.</translation>
    </message>
  </context>
</TS>
